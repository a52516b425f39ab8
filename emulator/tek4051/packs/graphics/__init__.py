"""Graphics Enhancement (R12), and on the 4051 its forerunner, Micheal Cranford's Fast Graphics."""

from collections.abc import Callable

from ...runtime.arguments import Argument
from ...statements.parts import Parts
from ..backpack import Jump, Pack
from .joystick import Joystick
from .operands import Operands
from .prefixed import PrefixedRoutines, Routine
from .screen import Screen
from .unprefixed import UnprefixedRoutines


def routines(parts: Parts) -> Pack:
    """The pack's routines, by the names that CALL takes."""
    screen = Screen(parts)
    forms = UnprefixedRoutines(parts, screen).routines() | Joystick(parts, screen).routines()
    for prefix in "ARG":
        forms |= PrefixedRoutines(prefix, parts, screen).routines()
    return {name: _called(name, *form) for name, form in forms.items()}


def _called(name: str, usage: str, routine: Routine) -> Callable[..., Jump | None]:
    form = f'CALL "{name}",{usage}'.rstrip(",")

    def call(*arguments: Argument) -> Jump | None:
        return routine(Operands(form, arguments))

    return call
