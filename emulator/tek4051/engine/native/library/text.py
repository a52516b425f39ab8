"""Copying, comparing and searching strings, and giving them their dimensions."""

from ....runtime.small_arrays import MOST_CELLS
from ....runtime.variables import DEFAULT_STRING_LENGTH
from ..layout import NEW_DIMENSION, SHAPES, UNREADABLE, UNSET, Bytes, Header, String, Words
from ..translator import inline, query, routine
from .external import memmove

# How many characters are compared at once, and how many are searched at once.
_BLOCK, _STRIDE = 32, 256
# A one in each byte of a word, and the top bit of each.
_ONES, _TOP_BITS = 0x0101010101010101, 0x8080808080808080 - (1 << 64)
_CASE_BIT = 32
# How many characters a search may compare in vain, before it must keep to four for each place.
_MOST_WASTED = 4096


@inline
def move(target: Bytes, source: Bytes, count: int) -> None:
    """Copy characters. The two runs may overlap."""
    if count == 1:
        target[0] = source[0]
    elif target != source:
        memmove(target, source, count)


@inline
def _folded(code: int, ignore_case: int) -> int:
    return code - _CASE_BIT * ignore_case if code >> 5 == 3 else code


@inline
def _blocks_match(a: Words, b: Words) -> bool:
    return (a[0] ^ b[0]) | (a[1] ^ b[1]) | (a[2] ^ b[2]) | (a[3] ^ b[3]) == 0


@query
def _common_length(a: Bytes, b: Bytes, count: int, ignore_case: int) -> int:
    """How many characters are alike before the first that is not."""
    start = 0
    while start < count:
        if start + _BLOCK > count or not _blocks_match(Words(a + start), Words(b + start)):
            for place in range(start, min(start + _BLOCK, count)):
                if _folded(a[place], ignore_case) != _folded(b[place], ignore_case):
                    return place
        start += _BLOCK
    return count


@inline
def compare(a: Bytes, count_a: int, b: Bytes, count_b: int, ignore_case: int) -> int:
    """Below, at or above zero, as the first string sorts before, with or after the second."""
    count, place = min(count_a, count_b), 0
    # The first character decides most comparisons, and then no call is needed.
    if count > 0 and _folded(a[0], ignore_case) == _folded(b[0], ignore_case):
        place = 1 if count == 1 else _common_length(a, b, count, ignore_case)
    if place == count:
        return count_a - count_b
    return _folded(a[place], ignore_case) - _folded(b[place], ignore_case)


@inline
def _candidates(text: Bytes, last: int, heads: int, tails: int, case: int) -> int:
    """Not zero if both ends of the string sought could match at one of the next eight places."""
    # A byte is zero where they do, and only a zero byte gains a top bit when one is subtracted.
    marks = ((Words(text)[0] | case) ^ heads) | ((Words(text + last)[0] | case) ^ tails)
    return (marks - _ONES) & (marks ^ -1) & _TOP_BITS


@query
def _skip(text: Bytes, places: int, last: int, heads: int, tails: int, case: int) -> int:
    """How many of these places can be passed over, in whole strides."""
    start = 0
    while start + _STRIDE <= places:
        # With no early exit from this loop, LLVM can test several words at once.
        found = 0
        for word in range(_STRIDE // 8):
            found |= _candidates(text + (start + 8 * word), last, heads, tails, case)
        if found != 0:
            break
        start += _STRIDE
    return start


@query
def find(text: Bytes, count: int, sought: Bytes, length: int, first: int, ignore_case: int) -> int:
    """POS, with the first place to look counted from 0.

    It gives up on a text that is full of near misses, for which Python has a better method.
    """
    end = count - length + 1
    if length == 0:
        return first + 1 if first < end else 0
    case = _CASE_BIT * ignore_case * _ONES
    heads, tails = sought[0] * _ONES | case, sought[length - 1] * _ONES | case
    start, wasted, last = first, 0, length - 1
    # Most searches are short, so strides are tried only after so far without a candidate.
    skip_from = start + _STRIDE
    while start < end:
        if start >= skip_from:
            start += _skip(text + start, end - start, last, heads, tails, case)
            skip_from = start + _STRIDE
        if start + 8 <= end and _candidates(text + start, last, heads, tails, case) == 0:
            start += 8
            continue
        skip_from = start + _STRIDE
        for place in range(start, min(start + 8, end)):
            if _folded(text[place], ignore_case) == _folded(sought[0], ignore_case):
                alike = (
                    1 if length == 1 else _common_length(text + place, sought, length, ignore_case)
                )
                if alike == length:
                    return place + 1
                wasted += alike
        if wasted > _MOST_WASTED + 4 * (start - first):
            return -1
        start += 8
    return 0


@query
def can_dimension(string: String, limit: int) -> bool:
    """Whether `dimension` may go ahead."""
    most = string.first_limit if string.first_limit >= 0 else 8 * MOST_CELLS
    return 1 <= limit <= most and string.count != UNREADABLE


@routine
def dimension(header: Header, string: String, limit: int) -> None:
    """DIM of a string."""
    if limit == string.limit:
        return
    if string.first_limit < 0:
        string.first_limit = limit
    string.limit, string.capacity = limit, min(limit, string.buffer_size)
    string.count = min(string.count, limit)
    string.changed |= NEW_DIMENSION
    header.dirty |= SHAPES


@routine
def delete(header: Header, string: String) -> None:
    """DELETE of a string."""
    string.count, string.limit, string.first_limit = UNSET, -1, -1
    # Its next assignment will give it the default DIM.
    string.capacity = min(DEFAULT_STRING_LENGTH, string.buffer_size)
    string.changed = NEW_DIMENSION
    header.dirty |= SHAPES
