"""The bell, and the square waves that the graphics pack plays."""

import numpy as np
import pygame
from numpy.typing import NDArray

RATE = 44100
_LOUDNESS, _LONGEST_HALF_PERIOD, _LONGEST_SECONDS = 4000, 0.03, 600

Wave = NDArray[np.int16]


def square_wave(half_periods: NDArray[np.float64]) -> Wave:
    """A long wait between two flips of the speaker is a rest."""
    flips = np.rint(np.minimum(np.cumsum(half_periods), _LONGEST_SECONDS) * RATE).astype(int)
    levels = np.where(np.arange(len(flips)) % 2, -_LOUDNESS, _LOUDNESS).astype(np.int16)
    levels[half_periods > _LONGEST_HALF_PERIOD] = 0
    return np.repeat(levels, np.diff(flips, prepend=0))


def _bell() -> Wave:
    count = round(0.15 * RATE)
    wave = np.sin(np.arange(count) * 2 * np.pi * 1000 / RATE) * np.linspace(6000, 0, count)
    return np.array(wave, dtype=np.int16)


class Speaker:
    """The computer's speaker. It stays silent if there is none."""

    def __init__(self) -> None:
        self._tried = False
        self._waiting: list[Wave] = []

    def _is_on(self) -> bool:
        """The mixer starts at the first sound, as its thread never rests."""
        try:
            if not self._tried:
                self._tried = True
                pygame.mixer.init(RATE, -16, 1, allowedchanges=0)
            return bool(pygame.mixer.get_init())
        except (pygame.error, NotImplementedError):
            return False

    def ring(self) -> None:
        """Sound the bell, unless it is still sounding."""
        if self._is_on() and not pygame.mixer.Channel(0).get_busy():
            pygame.mixer.Channel(0).play(pygame.mixer.Sound(buffer=_bell().tobytes()))

    def play(self, waves: list[Wave]) -> None:
        """Call this each frame: the mixer holds only one sound behind the one it is playing."""
        if not (waves or self._waiting) or not self._is_on():
            return
        self._waiting += [wave for wave in waves if len(wave)]
        channel = pygame.mixer.Channel(1)
        if self._waiting and not channel.get_queue():
            channel.queue(pygame.mixer.Sound(buffer=np.concatenate(self._waiting).tobytes()))
            self._waiting.clear()

    def silence(self) -> None:
        """Stop every sound, and drop those that are waiting."""
        self._waiting.clear()
        if self._tried and self._is_on():
            # Stopping one sound starts the one behind it.
            pygame.mixer.stop()
            pygame.mixer.stop()
