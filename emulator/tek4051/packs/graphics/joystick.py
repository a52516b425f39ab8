"""The routines that follow the joystick until a key is pressed, and give it as X and Y."""

from collections.abc import Callable

from ...runtime.arguments import Argument
from ...statements.parts import Parts
from ..backpack import Jump
from . import figures
from .figures import Figure
from .images import Points
from .operands import Operands
from .prefixed import PrefixedRoutines, Routine, Shaper, point_number
from .screen import Screen, Watch


class _Results:
    """X, Y and K$, which each of these routines ends with."""

    def __init__(self, taken: Operands) -> None:
        self._taken = taken
        self._keys, self._places = taken.text_result(), taken.result_position()

    def after(
        self,
        count: Argument,
        figure: Callable[[Points], Figure] = figures.cross,
        then: Callable[[Points], Points | None] = lambda _: None,
    ) -> Watch:
        """`then` is given the joystick's last position, and may return another to report."""

        def finish(joystick: Points) -> None:
            point = then(joystick)
            self._taken.report(self._places, joystick if point is None else point)

        self._taken.end()
        return Watch(count, self._keys, lambda joystick, _: figure(joystick), finish)


class Joystick(PrefixedRoutines):
    """The routines whose names start with J, and three others that follow the joystick."""

    def __init__(self, parts: Parts, screen: Screen) -> None:
        super().__init__("J", parts, screen)
        self._watch = screen.watch

    def routines(self) -> dict[str, tuple[str, Routine]]:
        return super().routines() | {
            "LOCATE": ("C,X,Y,K$", self.locate),
            "RUBBER": ("C,X,Y,K$", self.rubber),
            "VERTEX": ("I$,C,X,Y,K$", self.vertex),
        }

    def _showing(self, taken: Operands, figure: Callable[[Points], Figure]) -> Jump | None:
        return self._watch(_Results(taken).after(taken.given(), figure))

    def gin(self, taken: Operands) -> Jump | None:
        # Showing nothing takes about a millisecond, which is the unit of T.
        return self._showing(taken, lambda _: [])

    def cross(self, taken: Operands) -> Jump | None:
        return self._showing(taken, figures.cross)

    def locate(self, taken: Operands) -> Jump | None:
        """LOCATE: cross-hairs, with their coordinates written at the beam."""
        beam = self._screen.beam
        return self._showing(taken, lambda at: figures.cross(at) + figures.reading(at, beam))

    def rubber(self, taken: Operands) -> Jump | None:
        """RUBBER: cross-hairs, with a line to them from the beam."""
        beam = self._screen.beam[None]
        return self._showing(taken, lambda at: figures.rays(at, beam) + figures.cross(at))

    def vertex(self, taken: Operands) -> Jump | None:
        """VERTEX: a line from the joystick to each point of an image."""
        results, count, (image, _) = _Results(taken), taken.given(), taken.image()
        return self._watch(results.after(count, lambda at: figures.rays(at, image.points)))

    def draw(self, taken: Operands) -> Jump | None:
        results, count, (image, _) = _Results(taken), taken.given(), taken.image()
        return self._watch(results.after(count, lambda at: figures.lines(image.placed(at), at)))

    def dots(self, taken: Operands) -> Jump | None:
        results, count, (image, _) = _Results(taken), taken.given(), taken.image()
        return self._watch(results.after(count, lambda at: figures.dots(image.placed(at).points)))

    def print(self, taken: Operands) -> Jump | None:
        results, count, text = _Results(taken), taken.given(), taken.text()
        return self._watch(results.after(count, lambda at: figures.letters(text, at)))

    def input(self, taken: Operands) -> Jump | None:
        results, count, prompt = _Results(taken), taken.given(), taken.text()
        return self._ask(prompt, results.after(count))

    def point(self, taken: Operands) -> Jump | None:
        results, start = _Results(taken), taken.variable(taken.given())
        count, (image, _) = taken.given(), taken.image()
        point_number(start, image)
        return self._watch(results.after(count, then=lambda at: self._find(image, at, start)))

    def move(self, taken: Operands) -> Jump | None:
        results, count, (image, place) = _Results(taken), taken.given(), taken.image()
        watch = results.after(count, then=lambda at: place.store(image.placed(at).packed()))
        return self._watch(watch)

    def reshape(self, taken: Operands, shaper: Shaper) -> Jump | None:
        results, shape = _Results(taken), shaper(taken)
        count, (image, place) = taken.given(), taken.image()
        watch = results.after(count, then=lambda at: self._reshape(image, place, shape, at))
        return self._watch(watch)
