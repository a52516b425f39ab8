"""The matrix pack's routine. Its operators, MPY, INV and TRN, are part of the grammar."""

from ..runtime.cells import np
from ..runtime.errors import BasicError
from ..runtime.variables import Cells
from .backpack import Pack


def identity(matrix: Cells) -> None:
    """IDN: ones on the diagonal, and zeros elsewhere."""
    if matrix.ndim != 2:
        raise BasicError(12, "IDN needs a matrix")
    matrix[...] = 0
    diagonal = np.arange(min(matrix.shape))
    matrix[diagonal, diagonal] = 1


ROUTINES: Pack = {"IDN": identity}
