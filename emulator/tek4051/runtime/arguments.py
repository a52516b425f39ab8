"""The arguments of a CALL: values already worked out, and places that can take a result."""

from typing import TYPE_CHECKING

from ..host.text import to_ascii
from ..language.numbers import LARGEST
from .cells import np
from .errors import BasicError
from .variables import Cells, Value, Variables

if TYPE_CHECKING:
    from numpy.typing import ArrayLike


class Argument:
    """A constant or an expression. `separator` is the word or mark written before it."""

    def __init__(self, separator: str, value: float | str) -> None:
        self.separator = separator
        self.is_string = isinstance(value, str)
        self._value = value

    @property
    def value(self) -> Value:
        """The number, string or array. Raises error 36 for a variable that is unset."""
        return self._value

    @property
    def cells(self) -> Cells | None:
        """The elements themselves, if this is a whole array. NaN marks those never set."""
        return None


class Reference(Argument):
    """A variable, an element or a whole array. It need not have a value until that is read."""

    def __init__(self, variables: Variables, separator: str, name: str, *subscripts: float) -> None:
        self.separator = separator
        self.is_string = name[-1] == "$"
        self.name = name
        self._variables = variables
        self._subscripts = subscripts

    @property
    def value(self) -> Value:
        """What the variable holds now. Raises error 36 if it is unset."""
        if self.is_string:
            return self._variables.strings[self.name]
        if self._subscripts:
            return self._variables.element(self.name, *self._subscripts)
        return self._variables.value(self.name)

    @property
    def cells(self) -> Cells | None:
        """The elements themselves, if this is a whole array."""
        array = None if self._subscripts else self._variables.arrays.get(self.name)
        return array.cells if array else None

    @property
    def capacity(self) -> int:
        """How many characters a string variable has room for."""
        return self._variables.capacity(self.name)

    def store(self, value: "str | ArrayLike") -> None:
        """Give it a string, a number or, as MAT would, an array of any shape."""
        if isinstance(value, str) != self.is_string:
            raise BasicError(12, f"{self.name} cannot hold this kind of result")
        if isinstance(value, str):
            self._variables.set_string(self.name, to_ascii(value))
            return
        cells = np.array(value, dtype=np.float64, order="C")
        if cells.ndim > (0 if self._subscripts else 2) or not cells.size:
            raise BasicError(12, f"{self.name} cannot hold a result of this shape")
        if not (np.abs(cells) <= LARGEST).all():
            raise BasicError(1)
        if self._subscripts:
            self._variables.set_element(self.name, float(cells), *self._subscripts)
        else:
            self._variables.replace(self.name, cells if cells.ndim else float(cells))
