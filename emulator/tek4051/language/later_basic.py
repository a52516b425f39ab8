"""Telling the extended BASIC of the 4052A and 4054A, so that a syntax error can name it."""

import re

_STRINGS = re.compile(r'"[^"]*"')
_FEATURES = {
    "A comment after ! needs": r"!",
    "This word needs": r"^ *\d* *(?:SUB|ELSE|DO|LOOP|EXIT|LOCAL|END +(?:IF|SUB))\b"
    r"|\b(?:MOD|DIV|TABLE|TRIM|UBOUND|BINAND|BINOR|BINXOR|BINNOT)\b",
    "An IF with no line number needs": r"\bTHEN *$",
    "Calling a subprogram needs": r"^ *\d* *CALL +[A-Z]\w+",
    "A name longer than a letter and a digit needs": r"^ *\d* *(?:LET +|FOR +|DIM +)?"
    r"(?!IF|FOR|DEF|LET|MAT|DIM|PRI)[A-Z][A-Z_]\w*\$?(?:=|\([^=]*\) *(?:=|,|$))",
}


def feature_of_the_4052a(line: str) -> str | None:
    """The start of a sentence about what a rejected line has that only those models allow."""
    # An unclosed string may hold anything.
    code = _STRINGS.sub('""', line) if line.count('"') % 2 == 0 else ""
    found = (words for words, pattern in _FEATURES.items() if re.search(pattern, code, re.I))
    return next(found, None)
