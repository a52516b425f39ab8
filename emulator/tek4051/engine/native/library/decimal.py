"""STR and VAL, as `language.numbers` defines them."""

from math import nan

from ....language.numbers import LARGEST, SIGNIFICANT_DIGITS
from ....language.short_numbers import SMALLEST
from ..ir import FLOOR
from ..layout import Bytes
from ..translator import inline, query, routine
from .external import atof, to_bits

# The size of the buffer that both routines are given.
BUFFER_SIZE = 128

_SPACE, _PLUS, _MINUS, _POINT, _ZERO, _E = b" +-.0E"
_CASE_BIT = 32
_HIGHEST = 308
# Ten to the power n is at n + _HIGHEST. Up to 10^22, the doubles are exact.
_POWERS_OF_TEN = tuple(float(f"1e{n}") for n in range(-_HIGHEST, _HIGHEST + 1))
_LAST_EXACT_POWER, _EXACT_DIGITS = 22, 15
_MOST_DIGITS, _LARGEST_EXPONENT = BUFFER_SIZE - 28, 99999
_SPLITTER = 2.0**27 + 1


@inline
def _ten_to(power: int) -> float:
    return _POWERS_OF_TEN[power + _HIGHEST]


@routine
def _put_digits(out: Bytes, value: int, count: int) -> None:
    """Write the last `count` digits of a whole number."""
    while count > 0:
        count -= 1
        out[count] = _ZERO + value % 10
        value //= 10


@routine
def _put_exponent(out: Bytes, exponent: int) -> int:
    """Write E, a sign and the digits, and return how many characters that took."""
    size, count = max(exponent, -exponent), 1
    while float(size) >= _ten_to(count):
        count += 1
    out[0], out[1] = _E, _MINUS if exponent < 0 else _PLUS
    _put_digits(out + 2, size, count)
    return count + 2


@inline
def _high_half(value: float) -> float:
    spread = value * _SPLITTER
    return spread - (spread - value)


@routine
def _excess(a: float, b: float, near: float) -> float:
    """`a*b - near` with the right sign, from halves whose products are exact (Dekker)."""
    a_high, b_high = _high_half(a), _high_half(b)
    a_low, b_low, rounded = a - a_high, b - b_high, a * b
    lost = a_high * b_high - rounded + a_high * b_low + a_low * b_high + a_low * b_low
    return rounded - near + lost


@routine
def _scaled(size: float, power: int) -> int:
    """The whole number nearest to size * 10^power, which is at most 10^12. Ties go to even."""
    scaled = size * _ten_to(power)
    below = FLOOR(scaled)
    excess = scaled - (below + 0.5)
    # Two roundings leave `scaled` within 0.0003 of the truth, which matters only near a tie.
    if abs(excess) < 0.001:
        if max(power, -power) > _LAST_EXACT_POWER:
            return -1
        if power >= 0:
            excess = _excess(size, _ten_to(power), below + 0.5)
        else:
            excess = -_excess(below + 0.5, _ten_to(-power), size)
    rounds_up = excess > 0.0 or (excess == 0.0 and int(below) & 1 == 1)
    return int(below) + int(rounds_up)


@routine
def _put_decimal(out: Bytes, digits: int, count: int, places: int, fewest_places: int) -> int:
    """Write `count` digits, the last `places` of them after a point, less the zeros at the end."""
    while places > fewest_places and digits % 10 == 0:
        digits, count, places = digits // 10, count - 1, places - 1
    before = max(count - places, 1)
    _put_digits(out, digits // int(_ten_to(places)), before)
    if places == 0:
        return before
    out[before] = _POINT
    _put_digits(out + before + 1, digits, places)
    return before + 1 + places


@routine
def format_number(out: Bytes, value: float) -> int:
    """Write STR of a number, and return its length."""
    size = abs(value)
    out[0], out[1] = _SPACE, _MINUS
    start = 2 if value < 0.0 else 1
    if size <= 1e7 and size == FLOOR(size):
        count = 1
        while size >= _ten_to(count):
            count += 1
        _put_digits(out + start, int(size), count)
        return start + count
    # The binary exponent times log10(2) is the decimal exponent, or one less.
    exponent = int(FLOOR(float((to_bits(size) >> 52) - 1023) * 0.3010299956639812))
    if SIGNIFICANT_DIGITS - exponent > _HIGHEST:
        return -1
    exponent += int(size >= _ten_to(exponent + 1))
    digits = _scaled(size, SIGNIFICANT_DIGITS - 1 - exponent)
    if digits < 0:
        return -1
    count, is_plain = SIGNIFICANT_DIGITS, 0.001 < size <= 1e7
    if not is_plain:
        digits, count = (digits + 50) // 100, count - 2
    if digits == int(_ten_to(count)):
        digits, exponent = digits // 10, exponent + 1
    if is_plain:
        return start + _put_decimal(out + start, digits, count, count - 1 - exponent, 0)
    end = start + _put_decimal(out + start, digits, count, count - 1, 1)
    return end + _put_exponent(out + end, exponent)


@inline
def _code(text: Bytes, count: int, place: int) -> int:
    """The character at a place, or 0 outside the string."""
    return text[place] if 0 <= place < count else 0


@inline
def _is_digit(code: int) -> bool:
    return _ZERO <= code <= _ZERO + 9


@query
def _exponent_at(text: Bytes, count: int, place: int) -> int:
    """The value of the exponent that starts here, if one does. It stops growing once too large."""
    if _code(text, count, place) | _CASE_BIT != _E | _CASE_BIT:
        return 0
    sign, size = _code(text, count, place + 1), 0
    place += 2 if sign in (_SPACE, _PLUS, _MINUS) else 1
    while _is_digit(_code(text, count, place)) and size <= _LARGEST_EXPONENT:
        size, place = 10 * size + text[place] - _ZERO, place + 1
    return -size if sign == _MINUS else size


@routine
def scan_number(buffer: Bytes, text: Bytes, count: int) -> float:
    """VAL: the first number in a string."""
    place = 0
    while place < count and not _is_digit(text[place]):
        place += 1
    if place == count:
        return nan
    place -= int(_code(text, count, place - 1) == _POINT)
    is_negative = _code(text, count, place - 1) == _MINUS

    # The number is `whole` times 10^power. Its significant digits also go in the buffer.
    whole, digits, power, after_point = 0, 0, 0, False
    while place < count:
        code = text[place]
        if _is_digit(code):
            if digits == _MOST_DIGITS:
                return nan
            buffer[digits] = code
            digits += int(digits > 0 or code != _ZERO)
            whole = 10 * whole + code - _ZERO
            power -= int(after_point)
        elif code == _POINT and not after_point:
            after_point = True
        else:
            break
        place += 1
    exponent = _exponent_at(text, count, place)
    if max(exponent, -exponent) > _LARGEST_EXPONENT:
        return nan
    power += exponent

    if digits == 0:
        return 0.0
    if digits <= _EXACT_DIGITS and max(power, -power) <= _LAST_EXACT_POWER:
        # Both operands are exact, so the one rounding gives the nearest double (Clinger).
        size = float(whole) * _ten_to(power) if power >= 0 else float(whole) / _ten_to(-power)
    else:
        # With no decimal point in the text, the C library's locale makes no difference.
        buffer[digits + _put_exponent(buffer + digits, power)] = 0
        size = min(atof(buffer), LARGEST)
    if size < SMALLEST:
        return 0.0
    return -size if is_negative else size
