"""Gathers functions, with the routines that they call, into the text of one LLVM module."""

from collections.abc import Callable, Iterable, Set

from .ir import Routine

AnyRoutine = Routine[..., object]


def _called_by(routines: Iterable[AnyRoutine]) -> set[AnyRoutine]:
    return {called for routine in routines if routine.body for called in routine.body.routines}


def reachable(
    routines: Iterable[AnyRoutine], is_wanted: Callable[[AnyRoutine], bool]
) -> set[AnyRoutine]:
    """The wanted ones among these routines of ours, among those that they call, and so on."""
    found: set[AnyRoutine] = set()
    while fresh := {each for each in routines if is_wanted(each) and each.body} - found:
        found |= fresh
        routines = _called_by(fresh)
    return found


class Module:
    """Defines `exports`, and if asked, the inline routines that they call. The rest are imports."""

    def __init__(self, exports: Set[AnyRoutine], with_inlining: bool) -> None:
        self._exports = exports
        inlined = reachable(_called_by(exports), lambda each: each.inline and with_inlining)
        self._defined = inlined.union(exports)
        self.imports = _called_by(self._defined) - self._defined

    @property
    def text(self) -> str:
        """The module in LLVM's assembly language."""
        parts = sorted(f"declare {routine.signature}" for routine in self.imports)
        tables: set[str] = set()
        for routine in sorted(self._defined, key=lambda routine: routine.name):
            assert routine.body
            linkage = "external" if routine in self._exports else "internal"
            inlining = "alwaysinline" if routine.inline else "noinline"
            # With built-ins, LLVM would turn some loops into calls that it might fail to link.
            head = f'define {linkage} {routine.signature} {inlining} "no-builtins"'
            parts.append(f"{head} {routine.body.text}")
            tables |= routine.body.tables
        return "\n".join([*parts, *sorted(tables)])
