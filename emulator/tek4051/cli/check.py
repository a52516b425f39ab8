"""`tek4051 check`: name the lines that the 4051 would reject."""

import argparse
import glob
import os

from ..cartridge.listing import read_listing
from ..host.text import for_terminal
from ..models import model_named
from .model_option import add_model_option
from .outcome import DONE, FAILED, complain


def main(arguments: list[str]) -> int:
    """Check each file named, and return the exit status."""
    description = (
        "Load listings or binary programs, and print file:line:column: cause for each bad line."
    )
    parser = argparse.ArgumentParser("tek4051 check", description=description)
    parser.add_argument("files", nargs="+", metavar="FILE")
    add_model_option(parser)
    options = parser.parse_args(arguments)
    status = DONE
    for name in (name for pattern in options.files for name in _expand(pattern)):
        try:
            _, lines, rejections = read_listing(name, model_named(options.model), complain)
        except OSError as error:
            cause = "no file matches" if _is_pattern(name) else error.strerror
            complain(f"tek4051: {name}: {cause}")
            status = FAILED
            continue
        for rejection in rejections:
            print(for_terminal(rejection.describe(name)))
        if not lines and not rejections:
            print(for_terminal(f"{name}:1:1: the file holds no program"))
        if rejections or not lines:
            status = FAILED
    return status


def _is_pattern(name: str) -> bool:
    return ("*" in name or "?" in name) and not os.path.lexists(name)


def _expand(name: str) -> list[str]:
    """Windows shells leave `*.bas` for the program to expand. Brackets mean nothing to them."""
    matches = glob.glob(name.replace("[", "[[]")) if _is_pattern(name) else []
    return sorted(matches) or [name]
