"""The files that the window, `console` and `run` are given: cartridges in, pictures out."""

import argparse
import os

from ..cartridge.base import Cartridge
from ..cartridge.mounting import companion, default_data_tape, mount
from ..devices.display_list import Stroke
from ..host.outputs import check_outputs, write_output
from ..machine import Machine


def picture_name(text: str) -> str:
    if not text.lower().endswith((".png", ".svg")):
        raise argparse.ArgumentTypeError("the name must end in .png or .svg")
    return output_name(text)


def output_name(text: str) -> str:
    if not os.path.isdir(os.path.dirname(text) or "."):
        raise argparse.ArgumentTypeError(f"there is no folder {os.path.dirname(text)}")
    return text


def _folder(text: str) -> str:
    if not os.path.isdir(text):
        raise argparse.ArgumentTypeError(f"there is no folder {text}")
    return text


def add_file_options(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("--tape", default="ges7", metavar="NAME|PATH|none", help="internal drive (default: ges7)")
    add(
        "--data-tape",
        metavar="PATH",
        help="external drive, address 5 (default: in your data folder)",
    )
    add("--screenshot", type=picture_name, metavar="FILE", help="save the tube as .png or .svg")
    add("--vectors", type=output_name, metavar="FILE", help="save every stroke as JSON")
    add("--plotter", type=output_name, metavar="FILE", help="save the plotter's sheet as SVG")
    add("--copies", type=_folder, metavar="FOLDER", help="save each COPY there as PNG")


def cartridges(options: argparse.Namespace) -> tuple[Cartridge | None, Cartridge | None]:
    """What goes in the internal drive and the external one. Refuses outputs that would do harm."""
    named = [getattr(options, name, None) for name in ("program", "keys")]
    tapes = [options.tape, options.data_tape or default_data_tape()]
    check_outputs([options.screenshot, options.vectors, options.plotter], named + tapes)
    internal = mount(options.tape)
    if options.data_tape is None and (external := companion(internal)):
        return internal, external
    return internal, mount(options.data_tape or default_data_tape(), may_be_new=True)


def save_outputs(options: argparse.Namespace, machine: Machine, erased: list[Stroke]) -> None:
    if not (options.screenshot or options.vectors or options.plotter):
        return
    import json

    from ..devices import copies

    if options.screenshot:
        copies.save_picture(machine.page, options.screenshot)
    if options.vectors:
        strokes = erased + [item for item in machine.page if isinstance(item, Stroke)]
        write_output(options.vectors, json.dumps(strokes).encode())
    if options.plotter and machine.plotter:
        write_output(options.plotter, copies.sheet_svg(machine.plotter.sheet).encode())
