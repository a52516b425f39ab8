"""What statements and ROM packs work on."""

from collections.abc import Callable
from typing import Any, NamedTuple

from ..devices.bus import Bus
from ..devices.operator import Operator
from ..devices.tube import Tube
from ..runtime.state import State

# By the statement's kind. A handler returns the line to go to, HALT, or None for the next line.
Handlers = dict[str, Callable[..., Any]]


class Parts(NamedTuple):
    """The parts of a machine that a statement or routine may use."""

    state: State
    bus: Bus
    tube: Tube
    operator: Operator
