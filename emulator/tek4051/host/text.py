"""Text files as people save them, brought down to the characters a 4051 has."""

import codecs
import re
import unicodedata

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
CURLY_QUOTES = "“”„‟«»″"
_NEAREST = dict.fromkeys(CURLY_QUOTES, '"') | dict.fromkeys("‘’‚‛′´", "'")
_NEAREST |= dict.fromkeys("‐‑‒–—―−", "-") | dict.fromkeys("\ufeff\u200b\u200e\u200f\xad", "")
_NEAREST |= dict(zip("øØłŁđĐðÐıµμ°×÷·•⁄↑£¡¿§", "oOlLdDdDiuuo*/.*/^L!?S", strict=True))
_NEAREST |= {"ß": "ss", "æ": "ae", "Æ": "AE", "œ": "oe", "Œ": "OE", "þ": "th", "Þ": "Th"}
_NEAREST |= {"≤": "<=", "≥": ">=", "≠": "<>", "±": "+-", "€": "EUR", "π": "pi", "©": "(c)"}


def decode(data: bytes) -> str:
    """UTF-8, UTF-16 or UTF-32, marked or not; anything else is taken as Windows-1252."""
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), None)
    head = data[:400]
    if encoding is None and head.count(0) * 3 > len(head):
        encoding = "utf-16-le" if head[1::2].count(0) >= head[::2].count(0) else "utf-16-be"
    if encoding:
        text = data.decode(encoding, errors="replace")
    else:
        try:
            text = data.decode()
        except UnicodeDecodeError:
            text = data.removeprefix(codecs.BOM_UTF8).decode("cp1252", errors="replace")
    return text.lstrip("\ufeff").rstrip("\x1a\0").removesuffix("\x1a\r\n").removesuffix("\x1a\n")


def _nearest(found: re.Match[str]) -> str:
    if found[0] in _NEAREST:
        return _NEAREST[found[0]]
    parts = [c for c in unicodedata.normalize("NFKD", found[0]) if not unicodedata.combining(c)]
    return "".join(c if c.isascii() else _NEAREST.get(c, "?") for c in parts)


def to_ascii(text: str) -> str:
    """Replace each other character by the nearest ASCII, or by a question mark."""
    if text.isascii():
        return text
    # A dead ^ key and a digit make a superscript, and 2³ must not become 23.
    return re.sub(r"[^\0-\x7f]", _nearest, re.sub("⁻?[⁰¹²³⁴-⁹]+", r"^\g<0>", text))


def for_terminal(text: str) -> str:
    """Text with nothing in it that a terminal would obey."""
    return re.sub(r"[\0-\t\v-\x1f\x7f-\x9f\ud800-\udfff]", "?", text)
