"""What the pack draws, as strokes and labels, and how long the real beam takes over it."""

import math
import re
from itertools import product

import numpy as np

from ...devices.display_list import CELL_HEIGHT, CELL_WIDTH, Label, Stroke
from .images import TOP_RIGHT, Image, Points, to_gdu

Figure = list[Stroke | Label]

_RIGHT, _TOP = TOP_RIGHT.tolist()
_STEPS = {"\b": (-1, 0), "\t": (4, 0), "\n": (0, -1), "\v": (0, 1), "\r": (0, -1), "\x1f": (0, -1)}
# In seconds, from the benchmarks in the pack's manual.
_PER_STROKE, _PER_STORED_LINE, _PER_POINT, _PER_CHARACTER = 0.0009, 0.004, 2e-6, 0.0035


def _strokes(starts: Points, ends: Points) -> Figure:
    return list(map(Stroke._make, np.hstack([starts, ends]).tolist()))


def lines(image: Image, start: Points) -> Figure:
    """An image's lines, with the beam starting at `start`."""
    drawn = ~image.moves
    return _strokes(np.vstack([start, image.points[:-1]])[drawn], image.points[drawn])


def dots(points: Points) -> Figure:
    """A dot at each point."""
    return _strokes(points, points)


def rays(centre: Points, ends: Points) -> Figure:
    """A line from the centre to each end."""
    return _strokes(np.broadcast_to(centre, ends.shape), ends)


def cross(centre: Points) -> Figure:
    """Cross-hairs that span the tube, each drawn there and back."""
    x, y = centre.tolist()
    there = [(0, y, _RIGHT, y), (x, 0, x, _TOP)]
    return [Stroke(*ends) for line in there for ends in (line, line[2:] + line[:2])]


def _rulings(pitch: Points, start: Points, end: Points) -> list[range]:
    """Columns, then rows. There is always one of each."""
    return [range(start[axis], max(start[axis], end[axis]) + 1, pitch[axis]) for axis in (0, 1)]


def ruled_grid(pitch: Points, start: Points, end: Points) -> Figure:
    """A grid of lines over the rectangle from `start` to `end`."""
    (columns, rows), (left, bottom, right, top) = (
        _rulings(pitch, start, end),
        map(int, (*start, *end)),
    )
    figure: Figure = [Stroke(left, y, right, y) for y in rows]
    return figure + [Stroke(x, bottom, x, top) for x in columns]


def dotted_grid(pitch: Points, start: Points, end: Points) -> Figure:
    """A dot at each crossing of that grid."""
    columns, rows = _rulings(pitch, start, end)
    return [Stroke(x, y, x, y) for y, x in product(rows, columns)]


def letters(text: str, start: Points) -> Figure:
    """Text stops at the tube's edges, and a new line goes back under its start."""
    figure: Figure = []
    x, y = start.tolist()
    for run in re.findall(r"[^\0-\x1f]+|.", text, re.DOTALL):
        across, up = (len(run), 0) if run >= " " else _STEPS.get(run, (0, 0))
        if run >= " ":
            room = max((_RIGHT - x) // CELL_WIDTH + 1, 0)
            figure += [Label(x, y, run[:room]), *(Label(_RIGHT, y, c) for c in set(run[room:]))]
        x = int(start[0]) if run in "\r\x1f" else min(max(x + across * CELL_WIDTH, 0), _RIGHT)
        y = min(max(y + up * CELL_HEIGHT, 0), _TOP)
    return figure


def reading(point: Points, start: Points) -> Figure:
    """A point's coordinates in GDU, as text written at `start`."""
    return letters("X {:07.3f}\rY {:07.3f}".format(*to_gdu(point)), start)


def seconds_for(figure: Figure, stored: bool) -> float:
    """The time that the real machine takes to draw a figure once."""
    seconds = _PER_STROKE
    for item in figure:
        if isinstance(item, Label):
            seconds += _PER_CHARACTER * len(item.text)
        elif length := math.hypot(item.x1 - item.x0, item.y1 - item.y0):
            seconds += (_PER_STORED_LINE if stored else _PER_STROKE) + _PER_POINT * length
        else:
            seconds += _PER_STROKE
    return seconds
