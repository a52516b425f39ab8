"""The pack takes its arguments from the last to the first, and that decides which error is met."""

from collections.abc import Sequence

import numpy as np

from ...runtime.arguments import Argument, Reference
from ...runtime.errors import BasicError
from ...runtime.variables import Cells, all_set
from .images import Image, Points, to_gdu, to_points


class Operands:
    """Each method takes the last argument that is left. `form` is the call as its manual has it."""

    def __init__(self, form: str, arguments: Sequence[Argument]) -> None:
        self._form, self._left = form, list(arguments)
        # The mark that stands after those that are left.
        self._separator = ","

    def misused(self) -> BasicError:
        """The error for arguments that do not fit, which shows the right form."""
        return BasicError(12, f"the call is {self._form}")

    @property
    def string_is_next(self) -> bool:
        """Whether the next argument to take is a string."""
        return bool(self._left) and self._left[-1].is_string

    def _take(self, string: bool = False, array: bool = False) -> Argument:
        if not self._left or self._separator != ",":
            raise self.misused()
        argument = self._left.pop()
        self._separator = argument.separator
        if argument.is_string != string or (argument.cells is not None) != array:
            raise self.misused()
        return argument

    def variable(self, argument: Argument) -> Reference:
        """Return an argument that must be able to take a result."""
        if not isinstance(argument, Reference):
            raise self.misused()
        return argument

    def end(self) -> None:
        """Check that every argument has been taken."""
        if self._left or self._separator != ",":
            raise self.misused()

    def given(self) -> Argument:
        """A number, which may be a variable that gets a result."""
        argument = self._take()
        float(argument.value)
        return argument

    def number(self) -> float:
        """Take a number."""
        return float(self._take().value)

    def result(self) -> Reference:
        """Take a numeric variable that will be given a result."""
        return self.variable(self._take())

    def pair(self) -> tuple[float, float]:
        """Take two numbers, and return them in the order written."""
        second = self.number()
        return self.number(), second

    def position(self) -> Points:
        """Take X,Y in GDU, and return them in tube points."""
        return to_points(self.pair())

    def given_position(self) -> tuple[Points, tuple[Argument, Argument]]:
        """Take X,Y, and return the arguments too, since they may be given a result."""
        y, x = self.given(), self.given()
        return to_points([float(x.value), float(y.value)]), (x, y)

    def result_position(self) -> tuple[Reference, Reference]:
        """Take the two variables that will be given X and Y."""
        y = self.result()
        return self.result(), y

    def report(self, places: tuple[Argument, Argument], point: Points) -> None:
        """Store a point in two variables, in GDU."""
        for place, value in zip(places[::-1], to_gdu(point)[::-1], strict=True):
            self.variable(place).store(value)

    def text(self) -> str:
        """Take a string."""
        return _filled(self._take(string=True))

    def text_result(self) -> Reference:
        """Take a string variable that will be given a result."""
        return self.variable(self._take(string=True))

    def image(self) -> tuple[Image, Reference]:
        """The image, which is always the first argument, and its variable."""
        place = self.variable(self._take(string=True))
        text = _filled(place)
        if len(text) % 3:
            raise BasicError(27, f"{place.name} is no image: that has three characters a point")
        return Image.unpacked(text), place

    def array_result(self) -> Cells:
        """Take an array that will be given a result."""
        cells = self._take(array=True).cells
        assert cells is not None
        return cells

    def array(self) -> Cells:
        """Take an array whose elements are all set, as a list."""
        return np.ravel(all_set(self.array_result()))


def _filled(argument: Argument) -> str:
    if not (text := str(argument.value)):
        raise BasicError(36, "the graphics pack takes no empty string")
    return text
