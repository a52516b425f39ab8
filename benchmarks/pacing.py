"""What `--speed authentic` would take over the three listings, beside the ROM emulator."""

from pathlib import Path

from tek4051 import Session
from tek4051.session import Recorder

from .measure import report
from .passes import LISTINGS

_ROM_SECONDS = {"sieve": 100, "escape": 230, "pairs": 120}


class _Clock(Recorder):
    seconds = 0.0

    def spend(self, seconds: float) -> None:
        self.seconds += seconds


def benchmark(_folder: Path) -> None:
    """Report the time that `--speed authentic` allots to each listing."""
    for name, expected in _ROM_SECONDS.items():
        clock = _Clock()
        session = Session("none", recorder=clock)
        session.machine.processor.paced = True
        session.load(LISTINGS / f"{name}.bas")
        session.type("RUN", "1")
        figures = f"{clock.seconds:.0f} s; the ROM emulator about {expected} s"
        met = abs(clock.seconds / expected - 1) <= 0.1
        report(f"{name} at authentic speed", figures, "within 10%", met)
