"""ONLINE, OFFERED and ROOM, which no real pack has: a program can ask before it tries."""

from ..runtime.arguments import Reference
from ..runtime.state import DEFAULT_MEMORY
from ..statements.parts import Parts
from .backpack import Pack


def routines(parts: Parts) -> Pack:
    """The three routines, by the names that CALL takes."""

    def online(address: int, result: Reference) -> None:
        device = parts.bus.devices.get(address)
        result.store(device.readiness() if device else 0)

    def offered(address: int, result: Reference) -> None:
        device = parts.bus.devices.get(address)
        result.store(device.offered if device else 0)

    def room(result: Reference) -> None:
        # MEMORY cannot tell: with no limit it still shows the size of the real machine.
        state = parts.state
        result.store(state.free_memory() if state.memory_is_limited else DEFAULT_MEMORY)

    return {"ONLINE": online, "OFFERED": offered, "ROOM": room}
