"""Numbers as the 4051 writes and reads them."""

import math
import re
import sys

from . import short_numbers

LARGEST = sys.float_info.max / 2
SIGNIFICANT_DIGITS = 12

_NUMBER = re.compile(r"([-+]?(?:\d+\.?\d*|\.\d+))(?:[Ee](?: ?(\d+)|([-+]\d+)|[-+]?))?", re.ASCII)


def decimal_digits(value: float, short: bool = False) -> tuple[str, int]:
    """The significant digits of a value, twelve or more, and the power of ten of the first."""
    if short:
        return short_numbers.to_decimal(value)
    mantissa, exponent = f"{abs(value):.{SIGNIFICANT_DIGITS - 1}e}".split("e")
    return mantissa.replace(".", ""), int(exponent)


def shortened(digits: str, exponent: int, count: int) -> tuple[str, int]:
    """Digits rounded half up to `count` of them."""
    kept = str((int(digits.ljust(count + 1, "0")[: count + 1]) + 5) // 10).zfill(count)
    return (kept[:count], exponent + 1) if len(kept) > count else (kept, exponent)


def format_number(value: float, short: bool = False) -> str:
    """A number as PRINT writes it. `short` rounds it from a 48-bit number's digits."""
    size = abs(value)
    if size == 0:
        return "0"
    if 0.001 < size <= 1e7:
        if short:
            digits, exponent = shortened(*decimal_digits(value, short), SIGNIFICANT_DIGITS)
            value = math.copysign(float(f".{digits}e{exponent + 1}"), value)
        return f"{value:.{SIGNIFICANT_DIGITS}g}"
    digits, exponent = shortened(*decimal_digits(value, short), 10)
    return f"{'-' if value < 0 else ''}{digits[0]}.{digits[1:].rstrip('0') or '0'}E{exponent:+d}"


def scan_number(text: str, start: int = 0, short: bool = False) -> tuple[float, int] | None:
    """The first number in any text and the position after it, as INPUT and VAL find it.

    `short` gives the very 48 bits that the firmware arrives at.
    """
    found = _NUMBER.search(text, start)
    if not found:
        return None
    power = found[2] or found[3] or "0"
    value = short_numbers.from_decimal(found[1], power) if short else float(f"{found[1]}e{power}")
    if abs(value) < short_numbers.SMALLEST:
        value = 0.0
    return max(-LARGEST, min(value, LARGEST)), found.end()
