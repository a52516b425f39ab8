"""DASH: a mask of eight bits, read from the lowest, in which a one lifts the beam."""

import math
import re
from functools import cache

from .display_list import Stroke

# Measured on a photograph of the tube.
_POINTS_A_BIT = 22
_PERIOD = 8 * _POINTS_A_BIT


@cache
def _lit_spans(mask: int) -> list[tuple[int, int]]:
    runs = re.finditer("0+", f"{mask:08b}"[::-1])
    return [(run.start() * _POINTS_A_BIT, run.end() * _POINTS_A_BIT) for run in runs]


class Dashes:
    """The pattern runs on from one stroke into the next, so that a curve is dashed too."""

    def __init__(self, mask: int = 0) -> None:
        self.mask = mask
        self._phase = 0.0

    def cut(self, stroke: Stroke) -> list[Stroke]:
        """The visible parts of a stroke. The pattern carries on from the stroke before."""
        if not self.mask:
            return [stroke]
        x0, y0, x1, y1 = stroke
        length, phase = math.hypot(x1 - x0, y1 - y0), self._phase
        if not length:
            return [] if self.mask >> int(phase / _POINTS_A_BIT) & 1 else [stroke]
        self._phase = (phase + length) % _PERIOD

        def at(distance: float) -> tuple[int, int]:
            share = min(max(distance / length, 0), 1)
            return round(x0 + (x1 - x0) * share), round(y0 + (y1 - y0) * share)

        spans = (
            (start + low - phase, start + high - phase)
            for start in range(0, math.ceil(phase + length), _PERIOD)
            for low, high in _lit_spans(self.mask)
        )
        return [Stroke(*at(low), *at(high)) for low, high in spans if high > 0 and low < length]
