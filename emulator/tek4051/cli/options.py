"""The options that the window, `console` and `run` share, and the files they ask for."""

import argparse
import math
import os
import re

from ..cartridge.atomic import replace_file
from ..cartridge.flash_drive import FlashDrive
from ..cartridge.model import Cartridge
from ..cartridge.mounting import default_data_tape, mount
from ..devices.display_list import Stroke
from ..machine import Machine
from ..runtime.state import DEFAULT_MEMORY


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


def seconds(text: str) -> float:
    if not 0 < float(text) < math.inf:
        raise ValueError(text)
    return min(float(text), 1e6)


def _memory(text: str) -> int:
    found = re.fullmatch(r"(\d{1,12})([kmg]?)b?", text.lower())
    size = int(found[1]) << {"": 0, "k": 10, "m": 20, "g": 30}[found[2]] if found else 0
    if not 8 << 10 <= size <= 32 * DEFAULT_MEMORY:
        raise argparse.ArgumentTypeError("give a size from 8k to 64g, such as 32k")
    return size


def machine_parser(command: str, description: str) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        f"tek4051 {command}".strip(),
        description=description,
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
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
    add("--memory", type=_memory, metavar="SIZE", help="32k is the real machine's (default: 2g)")
    add("--speed", choices=["fast", "authentic"], default="fast", help="default: fast")
    return parser


def cartridges(options: argparse.Namespace) -> tuple[Cartridge | None, Cartridge | None]:
    """What goes in the internal drive and the external one."""
    internal = mount(options.tape)
    if options.data_tape is None and isinstance(internal, FlashDrive):
        # Flash Drive programs look for their files at address 5.
        return internal, internal
    return internal, mount(options.data_tape or default_data_tape(), may_be_new=True)


def save_outputs(options: argparse.Namespace, machine: Machine, erased: list[Stroke]) -> None:
    if not (options.screenshot or options.vectors or options.plotter):
        return
    import json

    from ..devices import copies

    if options.screenshot:
        copies.save_picture(machine.tube.page, options.screenshot)
    if options.vectors:
        strokes = erased + [item for item in machine.tube.page if isinstance(item, Stroke)]
        replace_file(options.vectors, json.dumps(strokes).encode())
    if options.plotter and machine.plotter:
        replace_file(options.plotter, copies.sheet_svg(machine.plotter.sheet).encode())
