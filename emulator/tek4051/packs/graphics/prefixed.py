"""The routines whose first letter says where they count X and Y from.

A: the tube's corner. R: the image's first point, or with no image the tube's middle. G: the beam.
"""

from collections.abc import Callable

import numpy as np

from ...runtime.arguments import Argument, Reference
from ...runtime.errors import BasicError
from ...statements.parts import Parts
from ..backpack import Jump
from . import figures, images
from .figures import Figure
from .images import MIDDLE, Image, Points, Transform, on_tube, sixteen_bits
from .operands import Operands
from .screen import QUEUE_LENGTH, Screen, Watch

Routine = Callable[[Operands], Jump | None]
# Takes the arguments that lie between the image and X,Y.
Shaper = Callable[[Operands], Transform]
# In seconds for each point, from the benchmarks in the pack's manual.
_PER_SHIFT, _PER_SEARCH, _PER_TRANSFORM = 0.0006, 0.0018, 0.0023


def point_number(argument: Argument, image: Image) -> int:
    """The number of one of an image's points. One that is too large is error 27."""
    number = int(sixteen_bits(float(argument.value)))
    if number >= len(image.points):
        raise BasicError(27, f"the image's points are numbered 0 to {len(image.points) - 1}")
    return number


def signed(number: int, image: Image) -> int:
    """A point's number, made negative if the beam moves to it without drawing."""
    return -number if image.moves[number] else number


class PrefixedRoutines:
    """The routines of one prefix."""

    def __init__(self, prefix: str, parts: Parts, screen: Screen) -> None:
        self._prefix, self._screen = prefix, screen
        self._state, self._operator = parts.state, parts.operator

    def routines(self) -> dict[str, tuple[str, Routine]]:
        """By name: the arguments, and the function."""
        prefix, count = self._prefix, "C," if self._prefix == "J" else ""
        at = "X,Y,K$" if prefix == "J" else "X,Y"
        forms: dict[str, tuple[str, Routine]] = {
            "GIN": (f"T,{at}" if count else at, self.gin),
            "POINT": (f"I$,{count}N,{at}", self.point),
            "CROSS": (f"C,{at}", self.cross),
            "DRAW": (f"I$,C,{at}", self.draw),
            "DOTS": (f"I$,C,{at}", self.dots),
            "PRINT": (f"S$,C,{at}", self.print),
            "INPUT": ("S$,C,X,Y,K$", self.input),
            "MOVE": (f"I$,{count}{at}", self.move),
            "SCALE": (f"I$,{count}H,V,{at}", lambda taken: self.reshape(taken, self._scaling)),
            "SHEAR": (f"I$,{count}H,V,{at}", lambda taken: self.reshape(taken, self._shearing)),
            "TAPER": (f"I$,{count}H,V,{at}", lambda taken: self.reshape(taken, self._tapering)),
            "ROTATE": (f"I$,{count}R,{at}", lambda taken: self.reshape(taken, self._turning)),
        }
        return {prefix + name: form for name, form in forms.items()}

    def _at(self, offset: Points, image: Image | None = None) -> Points:
        if self._prefix == "G":
            offset = offset + self._screen.beam
        elif self._prefix == "R":
            offset = offset + (image.points[0] if image else MIDDLE)
        return on_tube(offset)

    def _moved(self, image: Image, offset: Points) -> Image:
        return image.shifted(offset) if self._prefix == "R" else image.placed(self._at(offset))

    def _spend(self, seconds: float, image: Image) -> None:
        self._operator.spend(seconds * len(image.points) / self._state.model.speed)

    def _scaling(self, taken: Operands) -> Transform:
        return images.scaling(*taken.pair())

    def _tapering(self, taken: Operands) -> Transform:
        return images.tapering(*taken.pair())

    def _shearing(self, taken: Operands) -> Transform:
        return images.shearing(*map(self._state.arithmetic.sine_and_cosine, taken.pair()))

    def _turning(self, taken: Operands) -> Transform:
        angle = self._state.arithmetic.sine_and_cosine(taken.number())
        return images.shearing(angle, angle)

    def gin(self, taken: Operands) -> Jump | None:
        """GIN: report the beam's position."""
        point, places = self._screen.beam, None
        if self._prefix != "A":
            offset, places = taken.given_position()
            point = point - on_tube(offset) if self._prefix == "R" else self._at(offset)
        places = places or taken.result_position()
        taken.end()
        taken.report(places, point)
        return None

    def _find(self, image: Image, target: Points, start: Reference) -> Points:
        self._spend(_PER_SEARCH, image)
        number = image.nearest(target, point_number(start, image))
        start.store(signed(number, image))
        return np.asarray(image.points[number])

    def point(self, taken: Operands) -> Jump | None:
        """POINT: find the point of an image that is nearest to X,Y."""
        offset, places = taken.given_position()
        start, (image, _) = taken.variable(taken.given()), taken.image()
        point_number(start, image)
        taken.end()
        for place in places:
            taken.variable(place)
        taken.report(places, self._find(image, self._at(offset, image), start))
        return None

    def cross(self, taken: Operands) -> Jump | None:
        """CROSS: show cross-hairs."""
        offset, count = taken.position(), taken.number()
        taken.end()
        self._screen.show(count, figures.cross(self._at(offset)))
        return None

    def _image_to_show(self, taken: Operands) -> tuple[Image, float]:
        offset, count, (image, _) = taken.position(), taken.number(), taken.image()
        taken.end()
        return self._moved(image, offset), count

    def draw(self, taken: Operands) -> Jump | None:
        """DRAW: show an image as lines."""
        image, count = self._image_to_show(taken)
        again = figures.lines(image, image.points[-1]) if count > 1 else None
        self._screen.show(count, figures.lines(image, self._screen.beam), again)
        return None

    def dots(self, taken: Operands) -> Jump | None:
        """DOTS: show an image's points alone."""
        image, count = self._image_to_show(taken)
        self._screen.show(count, figures.dots(image.points))
        return None

    def print(self, taken: Operands) -> Jump | None:
        """PRINT: show a string."""
        offset, count, text = taken.position(), taken.number(), taken.text()
        taken.end()
        self._screen.show(count, figures.letters(text, self._at(offset)))
        return None

    def _ask(self, prompt: str, watch: Watch, start: Points | None = None) -> Jump | None:
        """The prompt takes the place of what was in the keyboard's queue, and shares its room."""
        self._operator.queued, prompt = "", prompt[:QUEUE_LENGTH]

        def figure(joystick: Points, typed: str) -> Figure:
            return figures.letters(prompt + typed, joystick if start is None else start)

        return self._screen.watch(watch._replace(figure=figure, room=QUEUE_LENGTH - len(prompt)))

    def input(self, taken: Operands) -> Jump | None:
        """INPUT: show a prompt, and take the keys that are typed."""
        keys, offset = taken.text_result(), taken.position()
        count, prompt = taken.given(), taken.text()
        taken.end()
        return self._ask(
            prompt, Watch(count, keys, lambda *_: [], lambda _: None), self._at(offset)
        )

    def move(self, taken: Operands) -> Jump | None:
        """MOVE: move an image within its string."""
        offset, (image, place) = taken.position(), taken.image()
        taken.end()
        self._spend(_PER_SHIFT, image)
        place.store(self._moved(image, offset).packed())
        return None

    def _reshape(self, image: Image, place: Reference, shape: Transform, centre: Points) -> None:
        self._spend(_PER_TRANSFORM, image)
        place.store(image.transformed(shape, centre).packed())

    def reshape(self, taken: Operands, shaper: Shaper) -> Jump | None:
        """Transform an image about X,Y. `shaper` takes the transform's own arguments."""
        offset, shape, (image, place) = taken.position(), shaper(taken), taken.image()
        taken.end()
        self._reshape(image, place, shape, self._at(offset, image))
        return None
