"""What the 4052 and 4054 have built in, beyond IDN, WAIT and the binary program routines."""

from ..devices.bus import FIND, INTERNAL_DRIVE
from ..statements.parts import Parts
from .backpack import Pack


def routines(parts: Parts) -> Pack:
    """MTPACK, or on the 4051 nothing."""

    def repack() -> None:
        """Wind the tape to its end and back, which leaves it rewound."""
        parts.bus.devices[INTERNAL_DRIVE].send(FIND, " 0\r")

    return {} if parts.state.model.name == "4051" else {"MTPACK": repack}
