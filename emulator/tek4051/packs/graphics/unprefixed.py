"""The routines that have no A, R, G or J before their names."""

from collections.abc import Callable, Iterator

import numpy as np

from ...devices.bus import INTERNAL_DRIVE, PRINT
from ...language.lister import visible
from ...runtime.arguments import Reference
from ...runtime.errors import END_OF_FILE, BasicError
from ...runtime.variables import Cells
from ...statements.parts import Parts
from . import figures, speaker
from .figures import Figure
from .images import Image, Points, explosion, on_tube, sixteen_bits, to_gdu, to_points
from .operands import Operands
from .prefixed import Routine, point_number, signed
from .screen import QUEUE_LENGTH, Screen


def _fill_string(place: Reference, text: str) -> None:
    if len(text) > place.capacity:
        raise BasicError(27, f"{place.name} needs room for {len(text)} characters; DIM it larger")
    place.store(text)


def _require_size(cells: Cells, size: float) -> None:
    if cells.size != size:
        raise BasicError(27, f"the array has {cells.size} elements, and the string gives {size:g}")


def _require_pairs(cells: Cells) -> None:
    if cells.size % 2:
        raise BasicError(10, "CHANGE needs an X and a Y for each point")


def change(taken: Operands) -> None:
    """CHANGE: an array of X,Y pairs to an image, or back."""
    if taken.string_is_next:
        place, cells = taken.text_result(), taken.array()
        taken.end()
        _require_pairs(cells)
        pairs = cells.reshape(-1, 2)
        _fill_string(place, Image(to_points(np.abs(pairs)), pairs.min(axis=1) < 0).packed())
        return
    cells, text = taken.array_result(), taken.text()
    taken.end()
    _require_pairs(cells)
    _require_size(cells, len(text) * 2 / 3)
    points, moves = Image.unpacked(text)
    cells.flat[:] = to_gdu(np.where(moves[:, None], -points, points))


def string(taken: Operands) -> None:
    """STRING: an array of character codes to a string, or back."""
    if taken.string_is_next:
        place, cells = taken.text_result(), taken.array()
        taken.end()
        _fill_string(place, "".join(map(chr, np.minimum(sixteen_bits(cells), 127))))
        return
    cells, text = taken.array_result(), taken.text()
    taken.end()
    _require_size(cells, len(text))
    cells.flat[:] = list(map(ord, text))


def bounds(taken: Operands) -> None:
    """BOUNDS: the corners of the rectangle that holds an image."""
    most, least, (image, _) = taken.result_position(), taken.result_position(), taken.image()
    taken.end()
    taken.report(most, image.points.max(axis=0))
    taken.report(least, image.points.min(axis=0))


def _one_point(taken: Operands) -> tuple[Reference, int, Image, Reference]:
    named, (image, place) = taken.variable(taken.given()), taken.image()
    number = point_number(named, image)
    taken.end()
    return named, number, image, place


def _rewrite(place: Reference, number: int, point: str) -> None:
    text = str(place.value)
    place.store(text[: 3 * number] + point + text[3 * number + 3 :])


def points(taken: Operands) -> None:
    """POINTS: report one point of an image."""
    places, (named, number, image, _) = taken.result_position(), _one_point(taken)
    taken.report(places, image.points[number])
    named.store(signed(number, image))


def define(taken: Operands) -> None:
    """DEFINE: replace one point of an image."""
    point, (named, number, _, place) = taken.position(), _one_point(taken)
    _rewrite(place, number, Image(point[None], np.array([float(named.value) < 0])).packed())


def toggle(taken: Operands) -> None:
    """TOGGLE: change one point of an image from a move to a draw, or back."""
    named, number, image, place = _one_point(taken)
    point = str(place.value)[3 * number : 3 * number + 3]
    _rewrite(place, number, chr(ord(point[0]) ^ 64) + point[1:])
    named.store(-signed(number, image))


def _only_text(taken: Operands) -> str:
    text = taken.text()
    taken.end()
    return text


class UnprefixedRoutines:
    """Those of the routines that use the tube, the tape or the speaker."""

    def __init__(self, parts: Parts, screen: Screen) -> None:
        self._parts, self._screen = parts, screen

    def routines(self) -> dict[str, tuple[str, Routine]]:
        """By name: the arguments, and the function."""
        music: tuple[str, Routine] = "S$", lambda taken: self._play(speaker.tune, taken)
        common: dict[str, tuple[str, Routine]] = {
            "CHANGE": ("F,I$ or I$,F", change),
            "STRING": ("F,S$ or S$,F", string),
            "BOUNDS": ("I$,X0,Y0,X1,Y1", bounds),
            "POINTS": ("I$,N,X,Y", points),
            "DEFINE": ("I$,N,X,Y", define),
            "TOGGLE": ("I$,N", toggle),
            "DASHED": ("H,V,X0,Y0,X1,Y1", lambda taken: self._grid(figures.ruled_grid, taken)),
            "DOTTED": ("H,V,X0,Y0,X1,Y1", lambda taken: self._grid(figures.dotted_grid, taken)),
            "IMAGES": ("I$", self.images),
            "PRINTS": ("S$", self.prints),
            "INPUTS": ("S$", self.inputs),
            "SOUNDS": ("S$", lambda taken: self._play(speaker.noise, taken)),
        }
        if self._parts.state.model.name != "4051":
            level = "4052R12 GRAPHICS ENHANCEMENT ROMPACK\rLEVEL 1.04\r"
            return common | {"MUSIC": music, "R12LVL": self._naming(level)}
        return common | {
            "MUZAKT": music,
            "MUSIC": ("S$", self._music_on_a_4051),
            "KABOOM": ("C,X,Y", self.kaboom),
            "FASTER": self._naming("FASTEST GRAPHICS VERSION NUMBER 30"),
        }

    def _music_on_a_4051(self, taken: Operands) -> None:
        """Fast Graphics lacks the name. Programs use it, being written for the 4051's own R12."""
        if self._parts.state.line is None:
            raise BasicError(32, "at a 4051's keyboard MUSIC is called MUZAKT")
        self._play(speaker.tune, taken)

    def _naming(self, version: str) -> tuple[str, Routine]:
        def name(taken: Operands) -> None:
            taken.end()
            self._parts.tube.send(PRINT, version)

        return "", name

    def _grid(self, figure: Callable[[Points, Points, Points], Figure], taken: Operands) -> None:
        end, start, pitch = (on_tube(taken.position()) for _ in range(3))
        if not pitch.all():
            raise BasicError(27, "the lines of a grid must be at least 0.128 apart")
        taken.end()
        self._screen.show(1, figure(pitch, start, end))

    def kaboom(self, taken: Operands) -> None:
        """KABOOM: show an explosion."""
        centre, count = on_tube(taken.position()), taken.number()
        taken.end()
        self._screen.show(count, figures.lines(explosion().placed(centre), centre))

    def images(self, taken: Operands) -> None:
        """IMAGES: fill a string from the internal tape, whatever the characters."""
        place = taken.text_result()
        taken.end()
        place.store(self._parts.bus.devices[INTERNAL_DRIVE].characters(place.capacity))
        if not place.value:
            raise BasicError(END_OF_FILE)

    def prints(self, taken: Operands) -> None:
        """PRINTS: print a string with its control characters made visible."""
        self._parts.tube.send(PRINT, visible(_only_text(taken)))

    def inputs(self, taken: Operands) -> None:
        """INPUTS: put a string in the keyboard's queue, as if it had been typed."""
        self._parts.operator.queued = _only_text(taken)[:QUEUE_LENGTH]

    def _play(self, flips: Callable[[str], Iterator[float]], taken: Operands) -> None:
        self._parts.operator.sound(flips(_only_text(taken)))
