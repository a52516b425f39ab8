"""The former name of `tape_put`."""

from .tape_put import file_for_tape, put

__all__ = ["file_for_tape", "put"]
