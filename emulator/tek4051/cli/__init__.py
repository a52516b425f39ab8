"""The command line: one module per subcommand, imported only when it is used."""

import gc
import os
import sys
from importlib import import_module

from ..cartridge.listing import ListingError
from ..cartridge.model import CartridgeError
from ..runtime.errors import BasicError
from .outcome import FAILED, Refusal, complain

_COMMANDS = ("console", "run", "check", "tape", "stats")
_INTERRUPTED, _PIPE_CLOSED = 130, 141


def main(arguments: list[str] | None = None) -> int:
    arguments = sys.argv[1:] if arguments is None else arguments
    command = arguments[0] if arguments and arguments[0] in _COMMANDS else None
    for stream in sys.stdout, sys.stderr:
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(errors="replace")
    try:
        try:
            # Importing makes many objects and no garbage, so collecting would only slow it.
            gc.disable()
            try:
                module = import_module(f".{command or 'window'}", __name__)
            finally:
                gc.freeze()
                gc.enable()
            status: int = module.main(arguments[1:] if command else arguments)
            return status
        finally:
            sys.stdout.flush()
    except BrokenPipeError:
        # Python flushes again as it exits, and would complain again.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return _PIPE_CLOSED
    except KeyboardInterrupt:
        return _INTERRUPTED
    except (Refusal, CartridgeError, BasicError) as error:
        complain(f"tek4051: {error}")
    except ListingError as error:
        complain(str(error))
    except OSError as error:
        complain(f"tek4051: {error.filename or 'output'}: {error.strerror or error}")
    return FAILED
