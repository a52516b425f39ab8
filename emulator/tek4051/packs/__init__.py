"""ROM packs: the routines that CALL reaches, a module to each pack."""

from collections.abc import Callable

from ..statements.parts import Parts
from . import matrix, queries
from .backpack import Pack


def standard_packs(parts: Parts) -> list[Pack | Callable[[], Pack]]:
    """The packs that every machine is fitted with."""

    def seldom_called() -> Pack:
        # Imported late, since most runs call none of them.
        from . import binary_loader, built_in, file_manager, gpib, graphics

        modules = (graphics, binary_loader, gpib, built_in, file_manager)
        packs = (module.routines(parts) for module in modules)
        return {name: routine for pack in packs for name, routine in pack.items()}

    def needing_numpy() -> Pack:
        from . import signal_processing

        return signal_processing.routines(parts)

    return [needing_numpy, seldom_called, matrix.ROUTINES, queries.routines(parts)]
