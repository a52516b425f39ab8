"""Stock whole-array assignment and the matrix pack. The target keeps its shape."""

from collections.abc import Callable
from functools import cached_property, reduce
from operator import add, mul, sub, truediv
from typing import TYPE_CHECKING

from ..language.nodes import RELATIONS
from ..language.numbers import LARGEST
from . import linear, small_arrays
from .arithmetic import Arithmetic
from .cells import np
from .errors import BasicError
from .short_inverse import inverse_and_determinant
from .variables import Cells, Variables, all_set, in_range

if TYPE_CHECKING:
    from .elementwise import Elementwise

_ARITHMETIC = {"+": add, "-": sub, "*": mul, "/": truediv}
# The array forms of these give what the scalar ones do, and cannot fail. They are the quicker
# beyond a few elements.
_EXACT, _FEW = RELATIONS | frozenset("+ - MIN MAX AND OR NOT ABS INT SGN".split()), 40


def _shaped_like(target: Cells, operand: Cells) -> Cells | None:
    """The operand in the target's shape, if it fits. To the firmware a list is one column."""
    if operand.shape == target.shape:
        return operand
    if len(operand) == len(target) and operand.size == target.size:
        return operand.reshape(target.shape)
    return None


class WholeArrays:
    """The stock statements that take whole arrays."""

    def __init__(self, variables: Variables, arithmetic: Arithmetic) -> None:
        self._variables = variables
        self._arithmetic = arithmetic
        self.determinant: float | None = None

    @cached_property
    def _array_forms(self) -> "Elementwise":
        # Imported late, since it needs NumPy.
        from .elementwise import Elementwise

        return Elementwise(self._arithmetic.modes)

    def copy(self, name: str, source: float | Cells) -> None:
        """`A=B`, or `A=5`, which fills the array."""
        target = self._variables.arrays[name].cells
        if isinstance(source, float):
            target.fill(source)
        elif (cells := _shaped_like(target, all_set(source))) is not None:
            target[...] = cells
        else:
            raise BasicError(21, f"{name} does not have the shape of the array given to it")

    def apply(
        self, name: str, operator: str, function: Callable[..., float], *operands: float | Cells
    ) -> None:
        """One operation, element by element."""
        target, clamp = self._variables.arrays[name].cells, self._arithmetic.clamp
        shaped = [x if isinstance(x, float) else _shaped_like(target, all_set(x)) for x in operands]
        fitting = [x for x in shaped if x is not None]
        if len(fitting) < len(operands):
            raise BasicError(8)
        if isinstance(fitting[0], float) and isinstance(fitting[-1], float):
            target.fill(clamp(function(*operands)))
            return
        if vectorised := self._vectorised(operator, len(operands), target.size):
            with np.errstate(all="ignore"):
                result = np.asarray(vectorised(*fitting), float)
            if in_range(result):
                target[...] = result
                return
        columns = [
            [x] * target.size if isinstance(x, float) else x.ravel().tolist() for x in fitting
        ]
        target.flat[:] = [clamp(x) for x in map(function, *columns)]

    def _vectorised(self, operator: str, arity: int, size: int) -> Callable[..., object] | None:
        if not self._arithmetic.uses_doubles:
            return None
        if arity == 2 and operator in _ARITHMETIC:
            return _ARITHMETIC[operator]
        if operator in _EXACT and size > _FEW:
            return (self._array_forms.binary if arity == 2 else self._array_forms.unary)[operator]
        return None

    def total(self, cells: float | Cells) -> float:
        """The stock SUM."""
        if isinstance(cells, float):
            raise BasicError(27, "SUM needs an array")
        all_set(cells)
        if not self._arithmetic.uses_doubles:
            return reduce(self._arithmetic.add, cells.ravel().tolist(), 0.0)
        with np.errstate(all="ignore"):
            is_large = cells.size > small_arrays.MOST_CELLS
            total = cells.sum() if is_large else small_arrays.sum_in_order(cells)
        return self._arithmetic.clamp(float(total))

    def last_determinant(self) -> float:
        """DET, which belongs to the latest INV."""
        if self.determinant is None:
            raise BasicError(36, "DET has no value until INV has run")
        return self.determinant

    def matrix_pack(self, name: str, operator: str, *sources: str) -> None:
        """`A=B MPY C`, `A=TRN(B)` or `A=INV(B)`."""
        operands = [self._variables.value(source) for source in sources]
        matrices = [linear.as_matrix(all_set(x)) for x in operands if not isinstance(x, float)]
        if name not in self._variables.arrays or len(matrices) < len(operands):
            raise BasicError(27, f"{operator} works on arrays, and needs one for its result")
        cells = self._variables.arrays[name].cells
        target = linear.as_matrix(cells)
        with np.errstate(all="ignore"):
            if operator == "MPY":
                if name in sources:
                    raise BasicError(30)
                result = self._product(*matrices)
            elif operator == "TRN":
                result = matrices[0].T.copy()
            else:
                if target.shape != matrices[0].shape:
                    raise BasicError(21, f"{name} must have the shape of the matrix inverted")
                result = self._inverse_and_solutions(matrices[0])
        if result.shape != target.shape:
            raise BasicError(8)
        if not in_range(result):
            self._arithmetic.on_size(1)
            result = np.clip(np.nan_to_num(result, nan=LARGEST), -LARGEST, LARGEST)
        target[...] = result

    def _product(self, left: Cells, right: Cells) -> Cells:
        product = linear.product(left, right, small_arrays.MOST_CELLS)
        if not self._arithmetic.uses_doubles:
            for row, column in np.ndindex(product.shape):
                pairs = left[row].tolist(), right[:, column].tolist()
                product[row, column] = reduce(
                    self._arithmetic.add, map(self._arithmetic.multiply, *pairs)
                )
        return product

    def _inverse_and_solutions(self, matrix: Cells) -> Cells:
        size = len(matrix)
        if matrix.shape[1] < size:
            raise BasicError(8)
        self.determinant = 0.0
        if self._arithmetic.uses_doubles and (eliminated := small_arrays.eliminate(matrix)):
            result, self.determinant = eliminated
            return result
        inverse = linear.inverse(matrix[:, :size])
        if not self._arithmetic.uses_doubles:
            result, self.determinant = inverse_and_determinant(matrix)
            return result
        self.determinant = float(np.clip(np.linalg.det(matrix[:, :size]), -LARGEST, LARGEST))
        return np.hstack([inverse, inverse @ matrix[:, size:]])
