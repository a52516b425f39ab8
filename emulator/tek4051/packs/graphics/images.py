"""Images: points packed three characters to each, and the pack's whole-number arithmetic."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

Points = NDArray[np.int64]
Transform = Callable[[Points], Points]

TOP_RIGHT = np.array([1015, 781])
MIDDLE = np.array([508, 390])
_MOST = 0xFFFF
# Factors are held in 1024ths.
_FACTOR_BITS = 10


def sixteen_bits(values: ArrayLike, scale: int = 1) -> Points:
    """The sizes of numbers, scaled and rounded."""
    scaled = np.minimum(np.abs(values), _MOST) * scale + 0.5
    return np.asarray(np.minimum(scaled, _MOST), dtype=np.int64)


def to_points(gdu: ArrayLike) -> Points:
    """GDU to tube points, by the pack's own shifts, so that the rounding is the same."""
    parts = sixteen_bits(gdu, 128) >> 2
    points = (parts - (parts >> 6) - (parts >> 7)) >> 2
    return np.asarray(np.where(np.less(gdu, 0), -points, points))


def to_gdu(points: ArrayLike) -> NDArray[np.float64]:
    """Tube points to GDU."""
    return np.asarray(points, dtype=np.float64) * 128 / 1000


def on_tube(points: Points) -> Points:
    """The points, with any that lie outside the tube moved to its edge."""
    return np.asarray(np.minimum(np.maximum(points, 0), TOP_RIGHT))


class Image(NamedTuple):
    """A row of `points` is x, y. The beam is off on its way to each of the `moves`."""

    points: Points
    moves: NDArray[np.bool_]

    @classmethod
    def unpacked(cls, text: str) -> "Image":
        """The image that a string holds."""
        codes = np.frombuffer(text.encode("latin-1"), np.uint8).reshape(-1, 3).astype(np.int64)
        high = np.column_stack([codes[:, 0] >> 3, codes[:, 0]]) & 7
        return cls(high << 7 | codes[:, 1:] & 127, codes[:, 0] & 64 > 0)

    def packed(self) -> str:
        """The image as a string."""
        points = on_tube(self.points)
        first = 64 * self.moves + 8 * (points[:, 0] >> 7) + (points[:, 1] >> 7)
        return np.column_stack([first, points & 127]).astype(np.uint8).tobytes().decode()

    def shifted(self, offset: Points) -> "Image":
        """The image, moved by an offset."""
        return Image(on_tube(self.points + offset), self.moves)

    def placed(self, first: Points) -> "Image":
        """The image, moved so that its first point is at `first`."""
        return self.shifted(first - self.points[0])

    def transformed(self, transform: Transform, centre: Points) -> "Image":
        """The image, transformed about a centre."""
        return Image(transform(self.points - centre), self.moves).shifted(centre)

    def nearest(self, target: Points, start: int) -> int:
        """The number of the point nearest to a target, searching from point `start`."""
        return start + int(((self.points[start:] - target) ** 2).sum(axis=1).argmin())


def _factors(*values: float) -> Points:
    return np.sign(values).astype(np.int64) * sixteen_bits(values, 1 << _FACTOR_BITS)


def _times(distances: Points, factors: Points) -> Points:
    product = distances * factors
    size = (np.abs(product) + (1 << _FACTOR_BITS - 1)) >> _FACTOR_BITS
    return np.asarray(np.sign(product) * np.minimum(size, 1023))


def scaling(across: float, up: float) -> Transform:
    """A transform that multiplies X and Y by these factors."""
    return lambda points: _times(points, _factors(across, up))


def tapering(across: float, up: float) -> Transform:
    """A transform that scales each coordinate in proportion to the other one."""
    return lambda points: points + _times(points[:, ::-1], scaling(across, up)(points))


def shearing(x_axis: tuple[float, float], y_axis: tuple[float, float]) -> Transform:
    """Turn each axis by the angle with this sine and cosine."""
    cosines, sines = _factors(x_axis[1], y_axis[1]), _factors(-y_axis[0], x_axis[0])
    return lambda points: _times(points, cosines) + _times(points[:, ::-1], sines)


def explosion() -> Image:
    """A jagged burst that grows from its first point."""
    steps = np.arange(100)
    reach = 14 * np.sqrt(steps) * (0.6 + 0.33 * np.sin(steps * 1.9) ** 2)
    turned = reach * np.exp(2.4j * steps)
    return Image(np.column_stack([turned.real, turned.imag]).round().astype(np.int64), steps == 0)
