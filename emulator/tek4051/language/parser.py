"""One line of text in, a statement out."""

from __future__ import annotations

import io
import os
import re
import sys
from functools import cache, lru_cache
from typing import Any, NamedTuple, cast

from lark import Lark, Token, Transformer
from lark import __version__ as lark_version
from lark.exceptions import UnexpectedInput, UnexpectedToken

from ..host.cache import read_cached, write_cached
from ..models import TEK_4051, TEK_4054, Model
from .later_basic import feature_of_the_4052a
from .nodes import (
    LAST_LINE,
    Address,
    Element,
    Expression,
    Function,
    LineNumber,
    Negation,
    Number,
    Operation,
    Statement,
    Text,
    Variable,
)
from .numbers import scan_number

LONGEST_LINE = 4000
DEEPEST_EXPRESSION = 100

_RESPELLED = {">=": "=>", "=<": "<=", "><": "<>", "[": "(", "{": "(", "]": ")", "}": ")"}
_SYNONYMS = {"ACO": "ACS", "ASI": "ASN", "ATA": "ATN", "SIG": "SGN"}
_SHORTENED = ("MEMORY SPACE SIZE FULL DEGREES RADIANS GRADS TRACE NORMAL NOKEY CASE NOCASE").split()
_IN_FULL = {word[:3]: word for word in (*_SHORTENED, "RMEMORY", "RSPACE")}


class BasicSyntaxError(Exception):
    """A line the 4051 rejects. `column` counts from 1."""

    def __init__(self, cause: str, column: int) -> None:
        super().__init__(cause)
        self.cause = cause
        self.column = column


class Line(NamedTuple):
    """A number alone deletes that line; a statement alone is obeyed at once."""

    number: int | None
    statement: Statement | None


def _word(token: Token) -> str:
    if token.type == "REST":
        return str(token)
    if token.type in ("MODE", "EVENT", "NILADIC"):
        return _IN_FULL.get(token[:3].upper(), token.upper())
    if token.type[:2] == token[:2].upper() and token.type != "FN":
        return token.type.replace("_", " ")
    return _RESPELLED.get(token, token.upper())


def _nodes(children: list[Any]) -> tuple[Expression, ...]:
    return tuple(child for child in children if not isinstance(child, Token))


def _line_number(token: Token) -> int:
    if not token.isdigit() or len(token.lstrip("0")) > 5 or int(token) > LAST_LINE:
        cause = f"a line number is a whole number up to {LAST_LINE}"
        raise BasicSyntaxError(cause, (token.start_pos or 0) + 1)
    return int(token)


class _Builder(Transformer[Token, Any]):
    """Turns each grammar rule into its node; a rule with no method here is a statement."""

    # Whether numbers are rounded to the real machine's 48 bits.
    short_numbers = False

    def __default__(self, data: str, children: list[Any], meta: Any) -> Any:
        if data.startswith("_"):
            return super().__default__(data, children, meta)  # type: ignore[no-untyped-call]
        parts = (_word(child) if isinstance(child, Token) else child for child in children)
        return Statement(str(data), tuple(parts))

    def line(self, children: list[Any]) -> Line:
        if isinstance(children[0], Token):
            return Line(_line_number(children[0]), children[1] if children[1:] else None)
        return Line(None, children[0])

    def calculation(self, children: list[Any]) -> Line:
        return Line(None, Statement("print", ("PRINT", children[0])))

    def let_matrix(self, children: list[Any]) -> Any:
        if isinstance(children[-3], Element):
            raise BasicSyntaxError("MPY, INV and TRN give a whole array", children[-2].end_pos + 1)
        return self.__default__("let_matrix", children, None)

    def line_number(self, children: list[Any]) -> LineNumber:
        return LineNumber(_line_number(children[0]))

    def address(self, children: list[Any]) -> Address:
        return Address(str(children[0]), _nodes(children))

    def number(self, children: list[Any]) -> Number:
        scanned = scan_number(children[0], short=self.short_numbers)
        if scanned is None:
            raise BasicSyntaxError("digits must be 0 to 9", children[0].start_pos + 1)
        return Number(scanned[0] + 0.0)

    def text(self, children: list[Any]) -> Text:
        return Text(children[0][1:-1].replace('""', '"'))

    def variable(self, children: list[Any]) -> Variable:
        return Variable(children[0].upper())

    def element(self, children: list[Any]) -> Element:
        return Element(children[0].upper(), _nodes(children))

    def bracketed(self, children: list[Any]) -> Any:
        return children[1]

    def function(self, children: list[Any]) -> Function:
        token = children[0]
        name = _word(token) if token.type == "NILADIC" else token[:3].upper()
        return Function(_SYNONYMS.get(name, name), _nodes(children))

    def binary(self, children: list[Any]) -> Operation:
        return Operation(_RESPELLED.get(children[1], children[1].upper()), _nodes(children))

    def negation(self, children: list[Any]) -> Negation:
        return Negation("NOT", _nodes(children))

    def unary(self, children: list[Any]) -> Expression:
        sign, operand = children
        if sign in ("+", "-") and isinstance(operand, Number) and operand.value >= 0:
            return Number(0.0 - operand.value) if sign == "-" else operand
        return Operation(sign.upper(), (operand,))


def _grammar(name: str) -> str:
    with open(os.path.join(os.path.dirname(__file__), f"{name}.lark"), encoding="utf-8") as file:
        return file.read()


@cache
def _lark(model: Model) -> Lark:
    grammar = _grammar("grammar") + (_grammar(model.name) if model.keywords else "")
    options = {"parser": "lalr", "start": ["line", "calculation"], "keep_all_tokens": True}
    # Lark's own cache has no checksum, so a damaged table would misread programs.
    entry = f"grammar-{model.name if model.keywords else 4051}.lalr"
    key = f"{lark_version} {sys.version_info[:2]} {options} {grammar}"
    if stored := read_cached(entry, key):
        parser = Lark.load(io.BytesIO(stored))
    else:
        parser = Lark(grammar, transformer=_Builder(), **options)
        parser.save(saved := io.BytesIO())
        write_cached(entry, key, saved.getvalue())
    cast(_Builder, parser.options.transformer).short_numbers = model.short_numbers
    return parser


def _rejection(text: str, error: UnexpectedInput, model: Model) -> BasicSyntaxError:
    if isinstance(error, UnexpectedToken) and error.token.type == "$END":
        return BasicSyntaxError("the line ends too soon", len(text.rstrip()) + 1)
    start = error.pos_in_stream or 0
    start += len(text[start:]) - len(text[start:].lstrip(" "))
    if text[start : start + 1] == '"' and text.count('"', start) % 2:
        return BasicSyntaxError("this string has no closing quote", start + 1)
    return BasicSyntaxError(
        f"{model.name} BASIC does not allow {text[start : start + 12]!r} here", start + 1
    )


def _word_of_the_4054(text: str) -> str | None:
    """The 4054's word in a line that is right on that machine."""
    # The search saves building a second parser for an ordinary slip.
    if not re.search("|".join(word[:3] for word in TEK_4054.keywords), text, re.IGNORECASE):
        return None
    try:
        statement = parse_line(text, TEK_4054).statement
    except BasicSyntaxError:
        return None
    assert statement
    functions = (node.name for node in statement.nodes() if isinstance(node, Function))
    return next((w for w in (*statement.words, *functions) if w in TEK_4054.keywords), None)


def _check_depth(statement: Statement) -> None:
    level = list(statement.operands) + list(statement.address.operands if statement.address else ())
    for _ in range(DEEPEST_EXPRESSION):
        level = [operand for node in level for operand in getattr(node, "operands", ())]
        if not level:
            return
    # The tree of 1+1+1... is as deep as it is long, while brackets add no depth.
    cause = f"an expression chains at most {DEEPEST_EXPRESSION} terms or functions"
    raise BasicSyntaxError(f"{cause}: split it over two lines", 1)


@lru_cache(maxsize=1 << 14)
def parse_line(text: str, model: Model = TEK_4051) -> Line:
    """Parse a program line, an immediate statement or a calculator expression."""
    if len(text) > LONGEST_LINE:
        raise BasicSyntaxError(f"a line holds at most {LONGEST_LINE} characters", LONGEST_LINE + 1)
    rejections, bad_values = [], []
    for start in ("line", "calculation"):
        try:
            line: Any = _lark(model).parse(text, start=start)
        except UnexpectedInput as error:
            rejections.append(_rejection(text, error, model))
            continue
        except BasicSyntaxError as error:
            # A bare number too large for a line number is still a calculation.
            bad_values.append(error)
            continue
        if line.statement and len(text) > DEEPEST_EXPRESSION:
            _check_depth(line.statement)
        assert isinstance(line, Line)
        return line
    if bad_values:
        # The grammar had accepted the text around it, so this is the cause.
        raise bad_values[0]
    furthest = max(rejections, key=lambda rejection: rejection.column)
    if not model.keywords and (word := _word_of_the_4054(text)):
        raise BasicSyntaxError(f"{word} is a word of the 4054: use --model 4054", furthest.column)
    if feature := feature_of_the_4052a(text):
        advice = f"{feature} the extended BASIC of the 4052A, which is not emulated"
        cause = f"{furthest.cause}. {advice}"
        raise BasicSyntaxError(cause, furthest.column)
    raise furthest
