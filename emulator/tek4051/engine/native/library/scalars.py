"""The longer cases of `runtime.arithmetic`, and the search of the control stack."""

from math import log2, nan, tau

from ....language.numbers import LARGEST
from ....runtime.arithmetic import RANDOM_STATES
from ..ir import FLOOR
from ..layout import FRAME_WORDS, KIND_SHIFT, SETTINGS, Header, Words
from ..translator import inline, query, routine
from .external import cos, fmod, from_bits, pow, sin, to_bits

_EXPONENT_BITS, _TWO_TO_THE_64 = 0x7FF << 52, 2.0**64
_TOLERANCES = tuple(0.5 ** int(digits * log2(10)) for digits in range(31))


@routine
def differ(a: float, b: float, tolerance: float, near_zero: float) -> bool:
    """`not Arithmetic.close`, for numbers that are known not to be equal."""
    gap, larger = abs(a - b), max(abs(a), abs(b))
    if a == 0.0 or b == 0.0:
        return gap > near_zero
    # The power of two below the larger. A subnormal number is scaled up to find its own.
    scale = _TWO_TO_THE_64 if larger < 1.0 else 1.0
    unit = from_bits(to_bits(larger * scale) & _EXPONENT_BITS) / scale
    return gap >= unit * tolerance


@routine
def set_fuzz(header: Header, digits: int, near_zero: float) -> bool:
    """`Modes.fuzz`."""
    if digits < 1 or near_zero < 0.0:
        return False
    header.tolerance, header.near_zero = _TOLERANCES[min(digits, 30)], near_zero
    header.dirty |= SETTINGS
    return True


@routine
def power(base: float, exponent: float) -> float:
    """`Arithmetic.power`, or NaN where that has something to report."""
    if base == 0.0:
        return nan if exponent == 0.0 else 0.0
    if base < 0.0 and abs(exponent) > 255.0:
        return nan
    # The library itself gives NaN for a negative base with a fractional exponent.
    result = pow(base, exponent)
    return result if 0.0 < abs(result) <= LARGEST else nan


@inline
def _circular(angle: float, turn: float, lead: int) -> float:
    """The sine, or the cosine, which leads it by one quarter of a turn."""
    if turn != tau:
        # In degrees and grads, right angles are exact.
        quarters = FLOOR(angle / (turn / 4.0))
        if quarters * (turn / 4.0) == angle:
            place = (int(quarters) + lead) & 3
            return 1.0 if place == 1 else -1.0 if place == 3 else 0.0
        if abs(angle) >= turn:
            angle = fmod(angle, turn)
        angle = angle * tau / turn
    return cos(angle) if lead == 1 else sin(angle)


@routine
def sine(angle: float, turn: float) -> float:
    """SIN, in the units of which `turn` make a circle."""
    return _circular(angle, turn, 0)


@routine
def cosine(angle: float, turn: float) -> float:
    """COS, in the same units."""
    return _circular(angle, turn, 1)


@routine
def tangent(angle: float, turn: float) -> float:
    """TAN, in the same units."""
    up, across = sine(angle, turn), cosine(angle, turn)
    return -LARGEST * abs(up) if across == 0.0 else up / across


@routine
def seed(argument: float, first_seed: int, entropy: int) -> int:
    """Where RND starts again for an argument that is not positive."""
    if argument == 0.0:
        return first_seed
    if argument <= -1.0:
        return entropy >> 16 | 1
    return int(-argument * float(RANDOM_STATES)) | 1


@query
def unwind(top: Words, kind: int) -> int:
    """How many words from the top the latest frame of a kind is, or else frame 0."""
    place = 0
    while top[place] != 0 and top[place] >> KIND_SHIFT != kind:
        place -= FRAME_WORDS
    return place
