"""A Tektronix 4051. `Session` is the way in."""

from .cartridge.listing import ListingError
from .cartridge.model import CartridgeError
from .language.parser import BasicSyntaxError
from .runtime.errors import BasicError
from .session import Session

__all__ = ["BasicError", "BasicSyntaxError", "CartridgeError", "ListingError", "Session"]
