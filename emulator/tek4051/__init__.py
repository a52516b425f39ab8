"""A Tektronix 4051. `Session` is the way in."""

from typing import TYPE_CHECKING, Any

from .cartridge.listing import ListingError
from .cartridge.model import CartridgeError
from .language.parser import BasicSyntaxError
from .runtime.errors import BasicError

if TYPE_CHECKING:
    from .session import Session

__all__ = ["BasicError", "BasicSyntaxError", "CartridgeError", "ListingError", "Session"]


def __getattr__(name: str) -> Any:
    # `tek4051 check` needs no NumPy, which is half of the time it takes to start.
    if name != "Session":
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    from .session import Session

    return Session
