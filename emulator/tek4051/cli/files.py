"""The files that the window, `console` and `run` are given: cartridges in, pictures out."""

import argparse
import os

from ..cartridge.base import Cartridge
from ..cartridge.mounting import companion, default_data_tape, mount
from ..devices.bus import EXTERNAL_DRIVE, KEYBOARD
from ..devices.display_list import Stroke
from ..host.outputs import check_outputs, write_output
from ..machine import Machine


def picture_name(text: str) -> str:
    """An argparse type: the name of a PNG or SVG file to write."""
    if not text.lower().endswith((".png", ".svg")):
        raise argparse.ArgumentTypeError("the name must end in .png or .svg")
    return output_name(text)


def output_name(text: str) -> str:
    """An argparse type: a file to write, in a folder that exists."""
    if not os.path.isdir(os.path.dirname(text) or "."):
        raise argparse.ArgumentTypeError(f"there is no folder {os.path.dirname(text)}")
    return text


def _folder(text: str) -> str:
    if not os.path.isdir(text):
        raise argparse.ArgumentTypeError(f"there is no folder {text}")
    return text


def _disk(text: str) -> str:
    if text != "none" and (not text or os.path.lexists(text) and not os.path.isdir(text)):
        raise argparse.ArgumentTypeError(f"{text!r} is not a folder")
    return text


def _drive(text: str) -> tuple[int, str]:
    address, _, tape = text.partition("=")
    if not (tape and address.isascii() and address.isdigit() and 1 <= int(address) < KEYBOARD):
        raise argparse.ArgumentTypeError("give an address from 1 to 30 and a tape, as in 6=b.tape")
    if int(address) == EXTERNAL_DRIVE:
        raise argparse.ArgumentTypeError("--data-tape names the tape at address 5")
    return int(address), tape


def add_file_options(parser: argparse.ArgumentParser) -> None:
    """Add the options that name tapes, the disk and the outputs."""
    add = parser.add_argument
    add(
        "--tape",
        metavar="NAME|PATH|none",
        help="internal drive (default: ges7, or ges7-32k with --authentic)",
    )
    add(
        "--data-tape",
        metavar="PATH",
        help="external drive, address 5 (default: in your data folder)",
    )
    add(
        "--drive",
        type=_drive,
        action="append",
        default=[],
        metavar="N=PATH",
        help="another drive, at address N",
    )
    add(
        "--disk",
        type=_disk,
        metavar="FOLDER|none",
        help="the 4907 disk (default: in your data folder)",
    )
    add("--screenshot", type=picture_name, metavar="FILE", help="save the tube as .png or .svg")
    add("--vectors", type=output_name, metavar="FILE", help="save every stroke as JSON")
    add("--plotter", type=output_name, metavar="FILE", help="save the plotter's sheet as SVG")
    add("--printer", type=output_name, metavar="FILE", help="save the printer's output as text")
    add("--copies", type=_folder, metavar="FOLDER", help="save each COPY there as PNG")


def _is_printout(name: str) -> bool:
    """The last run may have printed a listing, and the next must be able to replace that."""
    return not name.lower().endswith(".bas")


def cartridges(options: argparse.Namespace) -> tuple[Cartridge | None, Cartridge | None]:
    """What goes in the internal drive and the external one. Refuses outputs that would do harm."""
    named = [getattr(options, name, None) for name in ("program", "keys")]
    default = "ges7-32k" if options.authentic else "ges7"
    tape = default if options.tape is None else options.tape
    tapes = [tape, options.data_tape or default_data_tape(), *dict(options.drive).values()]
    pictures = [options.screenshot, options.vectors, options.plotter]
    check_outputs(pictures, named + tapes)
    if options.printer:
        others = named + tapes + pictures
        check_outputs([options.printer], others, listings=_is_printout(options.printer))
    internal = mount(tape)
    if options.data_tape is None and (external := companion(internal)):
        return internal, external
    return internal, mount(options.data_tape or default_data_tape(), may_be_new=True)


def save_outputs(options: argparse.Namespace, machine: Machine, erased: list[Stroke]) -> None:
    """Write the printout, pictures and vectors that the options ask for."""
    if machine.printer:
        write_output(
            options.printer, machine.printer.text.encode(), listings=_is_printout(options.printer)
        )
    if not (options.screenshot or options.vectors or options.plotter):
        return
    import json

    from ..devices import hard_copy

    if options.screenshot:
        hard_copy.save_picture(machine.page, options.screenshot)
    if options.vectors:
        strokes = erased + [item for item in machine.page if isinstance(item, Stroke)]
        write_output(options.vectors, json.dumps(strokes).encode())
    if options.plotter and machine.plotter:
        write_output(options.plotter, hard_copy.sheet_svg(machine.plotter.sheet).encode())
