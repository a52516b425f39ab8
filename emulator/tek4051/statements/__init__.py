"""What each statement does. The compiler calls a handler by the statement's kind."""

from collections.abc import Callable
from typing import Any

from ..devices.bus import Bus
from ..devices.operator import Operator
from ..devices.tube import Tube
from ..runtime.state import State
from .drawing import Drawing
from .editing import Editing
from .flow import Flow
from .settings import Settings
from .tapes import Tapes
from .transfer import Transfer


def handlers(
    state: State, bus: Bus, tube: Tube, operator: Operator
) -> dict[str, Callable[..., Any]]:
    tapes = Tapes(bus, tube)
    groups = (
        tapes,
        Flow(state, tube, tapes.close_all),
        Editing(state, bus),
        Transfer(state, bus, operator),
        Drawing(state, bus, tube, operator),
        Settings(state, bus, tapes.close_all),
    )
    found = {
        name.removeprefix("do_"): getattr(group, name)
        for group in groups
        for name in dir(group)
        if name.startswith("do_")
    }
    return found | {
        "address": bus.address,
        "TYP": tapes.next_kind,
        "DET": state.whole_arrays.last_determinant,
        "MEMORY": state.free_memory,
        "SPACE": lambda: 72.0 * len(state.program.lines),
    }
