"""What each statement does. `language.statements` says what its handler is given."""

from .disk import DiskStatements
from .drawing import Drawing
from .editing import Editing
from .flow import Flow
from .interface import Interface
from .parts import Handlers, Parts
from .refresh import refresh_handlers
from .settings import Settings
from .tapes import Tapes
from .transfer import Transfer


def handlers(parts: Parts) -> Handlers:
    """The statements by kind, and the functions that need more than their operands."""
    state = parts.state
    found: Handlers = {
        "address": parts.bus.address,
        "DET": state.whole_arrays.last_determinant,
        "MEMORY": state.free_memory,
        "SPACE": lambda: 72.0 * len(state.program.lines),
    }
    for group in Tapes, Flow, Editing, Transfer, Drawing, Settings, Interface, DiskStatements:
        found |= group(parts).handlers()
    return found | refresh_handlers(parts, found)
