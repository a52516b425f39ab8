"""The command line: one module per subcommand, imported only when it is used."""

import gc
import os
import re
import sys
from importlib import import_module

from .. import __version__
from ..cartridge.base import CartridgeError
from ..cartridge.listing import ListingError
from ..runtime.errors import BasicError
from .outcome import DONE, FAILED, WRONG_USAGE, Refusal, complain
from .streams import abandon_output, is_closed_pipe, prepare_streams

_COMMANDS = ("console", "run", "check", "tape", "stats")
_TAPE_COMMANDS = "new list put get import export changes carry discard".split()
_INTERRUPTED, _PIPE_CLOSED = 130, 141


def main(arguments: list[str] | None = None) -> int:
    """Run a command line, by default this process's, and give its exit status."""
    prepare_streams()
    try:
        status = _obey(sys.argv[1:] if arguments is None else arguments)
        sys.stdout.flush()
        return status
    except KeyboardInterrupt:
        return _INTERRUPTED
    except (Refusal, CartridgeError, BasicError) as error:
        complain(f"tek4051: {error}")
    except ListingError as error:
        complain(str(error))
    except OSError as error:
        if is_closed_pipe(error):
            return _PIPE_CLOSED
        complain(f"tek4051: {error.filename or 'output'}: {error.strerror or error}")
    except MemoryError:
        complain("tek4051: this computer has run out of memory")
    finally:
        abandon_output()
    return FAILED


def _obey(arguments: list[str]) -> int:
    first = arguments[0] if arguments else ""
    command = first if first in _COMMANDS else None
    if first == "--version":
        print(f"tek4051 {__version__}")
        return DONE
    if not command and re.fullmatch(r"\w[\w-]*", first) and not os.path.lexists(first):
        complain(f"tek4051: {first} is neither a command nor a file. {_hint(first)}")
        return WRONG_USAGE
    # Importing makes many objects and no garbage, so collecting would only slow it.
    gc.disable()
    try:
        module = import_module(f".{command or 'window'}", __name__)
    finally:
        gc.freeze()
        gc.enable()
    status: int = module.main(arguments[1:] if command else arguments)
    return status


def _hint(word: str) -> str:
    from difflib import get_close_matches

    from ..cartridge.bundled import bundled_names
    from ..statistics.routines import routines

    meant = {name: f"stats {name}" for name in routines()}
    meant |= {command: command for command in _COMMANDS}
    meant |= {name: f"--{name}" for name in ("help", "version")}
    meant |= {name: f"tape {name}" for name in _TAPE_COMMANDS}
    meant |= {name: f"--tape {name}" for name in bundled_names()}
    meant |= {"statistics": "stats"}
    if os.path.isfile(f"{word}.bas"):
        return f"Did you mean `tek4051 {word}.bas`?"
    if close := get_close_matches(word.lower(), meant, 1):
        return f"Did you mean `tek4051 {meant[close[0]]}`?"
    return f"The commands are {', '.join(_COMMANDS)}."
