"""What a workbook's XML says beyond its values: hidden rows, formulas and merged cells."""

import posixpath
import re
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import lru_cache
from xml.etree.ElementTree import Element, iterparse

from ..grid import MOST_CELLS, MOST_COLUMNS, TOO_LARGE
from ..messages import TableError
from .sheet import DamagedFile, library_errors

_TRUE = ("1", "true")
_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_VALUE_TYPE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}value-type"


@dataclass
class Markup:
    """Rows count from 1 and columns from 0."""

    hidden_rows: list[int] = field(default_factory=list)
    hidden_columns: list[int] = field(default_factory=list)
    formulas: dict[tuple[int, int], str] = field(default_factory=dict)
    uncalculated: list[tuple[int, int]] = field(default_factory=list)
    # A column, and the first and last rows of a cell that spans several.
    merged: list[tuple[int, int, int]] = field(default_factory=list)
    percent_columns: set[int] = field(default_factory=set)


@lru_cache(maxsize=MOST_COLUMNS)
def column_number(letters: str) -> int:
    """0 for A, and 26 for AA."""
    return sum((ord(letter) - 64) * 26**place for place, letter in enumerate(letters[::-1])) - 1


def _elements(archive: zipfile.ZipFile, part: str, *names: str) -> Iterator[tuple[str, Element]]:
    """The elements with these names, in any namespace. Each is emptied after use."""
    endings = tuple(f"}}{name}" for name in names)
    with library_errors(), archive.open(part) as stream:
        for _, element in iterparse(stream):
            if element.tag.endswith(endings):
                yield element.tag.rpartition("}")[2], element
                element.clear()


def _number(element: Element, attribute: str, default: int = 1) -> int:
    if not re.fullmatch("[0-9]{1,10}", text := element.get(attribute, str(default))):
        raise DamagedFile(f"{text[:20]!r} is not a whole number")
    return int(text)


def _links(archive: zipfile.ZipFile, part: str) -> dict[str, str]:
    """The parts that a part refers to, both by the id of the link and by its kind."""
    (folder, name), found = posixpath.split(part), {}
    for _, link in _elements(archive, posixpath.join(folder, f"_rels/{name}.rels"), "Relationship"):
        target = posixpath.normpath(posixpath.join(folder, link.get("Target", ""))).lstrip("/")
        found[link.get("Id", "")] = found[link.get("Type", "").rpartition("/")[2]] = target
    return found


def xlsx_markup(archive: zipfile.ZipFile, title: str) -> Markup:
    """The markup of one sheet, but for its percentages, which openpyxl gives."""
    book = _links(archive, "").get("officeDocument", "xl/workbook.xml")
    markup, links, part, wants_calculation = Markup(), _links(archive, book), "", False
    for _, element in _elements(archive, book, "sheet", "calcPr"):
        wants_calculation |= element.get("fullCalcOnLoad") in _TRUE
        if element.get("name") == title:
            part = next((links.get(v, "") for k, v in element.items() if k.endswith("}id")), "")
    with library_errors():
        # Most large sheets have nothing but values, and need not be parsed twice.
        if not re.search(rb"hidden|mergeCell|[<:]f[\s>/]|\0", archive.read(part)):
            return markup
    row, results = 0, set()
    for name, element in _elements(archive, part, "row", "col", "mergeCell"):
        is_hidden, namespace, column = element.get("hidden") in _TRUE, element.tag[:-3], -1
        if name == "row":
            row = _number(element, "r", row + 1)
            markup.hidden_rows += [row] if is_hidden else []
            for cell in element if list(element.iter(namespace + "f")) else ():
                letters = cell.get("r", "").rstrip("0123456789")
                column = column_number(letters[:3]) if letters else column + 1
                if (formula := cell.findtext(namespace + "f")) is not None:
                    markup.formulas[row, column] = formula
                    results.add(value := cell.findtext(namespace + "v"))
                    if not value and cell.get("t") not in ("str", "inlineStr"):
                        markup.uncalculated.append((row, column))
        elif name == "col" and is_hidden:
            last = min(_number(element, "max"), MOST_COLUMNS)
            markup.hidden_columns += range(_number(element, "min") - 1, last)
        elif span := re.fullmatch(r"([A-Z]{1,3})(\d{1,9}):\1(\d{1,9})", element.get("ref", "")):
            markup.merged.append((column_number(span[1]), int(span[2]), int(span[3])))
    # XlsxWriter stores 0 for every formula, and asks the spreadsheet to work them out.
    if wants_calculation and results == {"0"}:
        markup.uncalculated = list(markup.formulas)
    return markup


def ods_markup(archive: zipfile.ZipFile) -> dict[str, Markup]:
    """Each sheet's markup. A few bytes can repeat a cell without end, so the size is checked."""
    found, markup, row, height, width, cells = {}, Markup(), 1, 0, 0, 0
    for name, element in _elements(archive, "content.xml", "table", "table-row"):
        if name == "table":
            found[element.get(f"{_TABLE}name", "")] = markup
            markup, row, height, width, cells = Markup(), 1, 0, 0, cells + height * width
            continue
        rows, column = _number(element, f"{_TABLE}number-rows-repeated"), 0
        for cell in element:
            kind, formula = cell.get(_VALUE_TYPE), cell.get(f"{_TABLE}formula")
            if formula:
                markup.formulas[row, column] = formula
                markup.uncalculated += [] if kind or len(cell) else [(row, column)]
            if (span := _number(cell, f"{_TABLE}number-rows-spanned")) > 1:
                markup.merged.append((column, row, row + span - 1))
            if kind == "percentage":
                markup.percent_columns.add(column)
            column += _number(cell, f"{_TABLE}number-columns-repeated")
            if kind or formula or len(cell):
                height, width = row + rows - 1, max(width, column)
        if width > MOST_COLUMNS or cells + height * width > MOST_CELLS:
            raise TableError(TOO_LARGE)
        if height >= row and element.get(f"{_TABLE}visibility", "visible") != "visible":
            markup.hidden_rows += range(row, row + rows)
        row += rows
    return found
