"""The options that the window, `console` and `run` share."""

import argparse
import math
import re
from pathlib import Path

from ..devices.bus import PLOTTER, TABLET
from ..devices.plotter import Plotter
from ..devices.tablet import MODES
from ..host.folders import data_folder
from ..machine import Equipment
from ..models import model_named
from ..runtime.state import DEFAULT_MEMORY
from ..session import ARITHMETICS, with_arithmetic
from .files import add_file_options
from .model_option import add_model_option
from .outcome import Refusal


def seconds(text: str) -> float:
    """An argparse type: a positive time, capped so that a system timer can hold it."""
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
    """A parser with the options of every command that starts a machine."""
    parser = argparse.ArgumentParser(
        f"tek4051 {command}".strip(),
        description=description,
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    add_file_options(parser)
    add_model_option(parser)
    add = parser.add_argument
    add(
        "--arithmetic",
        choices=ARITHMETICS,
        help="4051 is the real machine's 48-bit numbers (default: double)",
    )
    add("--memory", type=_memory, metavar="SIZE", help="32k is the real machine's (default: 2g)")
    add("--tablet", choices=MODES, help="attach the tablet at address 8, in this mode")
    add("--speed", choices=["fast", "authentic"], help="default: fast")
    add("--authentic", action="store_true", help="the real arithmetic, memory and speed together")
    return parser


def equipment(options: argparse.Namespace) -> Equipment:
    """An option given by name outweighs --authentic."""
    model = model_named(options.model)
    arithmetic = options.arithmetic or ("4051" if options.authentic else None)
    drives = dict(options.drive)
    for address, option in (PLOTTER, "plotter"), (TABLET, "tablet"):
        if address in drives and getattr(options, option):
            raise Refusal(f"--{option} needs address {address}, so --drive cannot have it")
    return {
        "model": with_arithmetic(model, arithmetic),
        "memory": options.memory or (model.memory if options.authentic else None),
        "devices": {PLOTTER: Plotter()} if options.plotter else {},
        "disk": options.disk or Path(data_folder(), "disk"),
        "drives": drives,
        "printer": bool(options.printer),
        "tablet": options.tablet,
    }


def is_paced(options: argparse.Namespace) -> bool:
    """Whether to run at the real machine's speed. `--speed` overrides `--authentic`."""
    return bool(options.speed == "authentic" if options.speed else options.authentic)
