"""An emulator of the Tektronix 4051.

`Session` runs BASIC with no window, and `stats` runs a statistics routine on a table.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from .cartridge.base import CartridgeError
from .cartridge.listing import ListingError
from .language.parser import BasicSyntaxError
from .runtime.errors import BasicError

if TYPE_CHECKING:
    from .devices.bus import Device
    from .runtime.arguments import Reference
    from .session import Session
    from .statistics.api import stats

__version__ = "1.2.0"

__all__ = [
    "BasicError",
    "BasicSyntaxError",
    "CartridgeError",
    "Device",
    "ListingError",
    "Reference",
    "Session",
    "stats",
]

# `tek4051 check` needs no NumPy, which is half of the time it takes to start.
_IMPORTED_LATE = {
    "Device": ".devices.bus",
    "Reference": ".runtime.arguments",
    "Session": ".session",
    "stats": ".statistics.api",
}


def __dir__() -> list[str]:
    return [*__all__, "__version__"]


def __getattr__(name: str) -> Any:
    if name not in _IMPORTED_LATE:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(_IMPORTED_LATE[name], __name__), name)
