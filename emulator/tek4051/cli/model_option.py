"""`--model`, apart from the other options so that `check` can start without the machine."""

import argparse

from ..models import MODELS


def add_model_option(parser: argparse.ArgumentParser) -> None:
    """Add `--model`."""
    parser.add_argument("--model", choices=list(MODELS), default="4051", help="default: 4051")
