"""The 4956 graphics tablet, with the joystick for its cursor."""

from . import bus

MODES = ("point", "stream")
# It counts 200 to the inch, so the tube's 130 by 100 GDU cover 13 by 10 inches of it.
_COUNTS_PER_GDU = 20


class Tablet(bus.Digitiser):
    """In stream mode, a reading with no button down comes before each press."""

    def __init__(self, mode: str = "point") -> None:
        if mode not in MODES:
            raise ValueError(f"the tablet's mode is {' or '.join(map(repr, MODES))}, not {mode!r}")
        self._release_due = self._streaming = mode == "stream"
        self._place = "0,0"

    def idle_reading(self) -> str | None:
        is_due, self._release_due = self._release_due, False
        return f"{self._place}\r0" if is_due else None

    def digitise(self, x: float, y: float, button: int) -> str:
        self._place = f"{round(x * _COUNTS_PER_GDU)},{round(y * _COUNTS_PER_GDU)}"
        self._release_due = self._streaming
        # The button is a record of its own, since programs often read it as a string.
        return f"{self._place}\r{button}"
