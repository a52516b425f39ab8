"""The options that settle what a table leaves in doubt."""

import argparse

from ..tables import Dialect, TableError, row_ranges


def _rows(text: str) -> list[tuple[int, int]]:
    try:
        return row_ranges(text)
    except TableError as error:
        raise argparse.ArgumentTypeError(error) from None


def add_table_options(parser: argparse.ArgumentParser) -> None:
    """Add the options that say how a table is to be read."""
    add = parser.add_argument_group("reading the table (seldom needed)").add_argument
    add("--decimal", choices=["point", "comma"], help="the decimal mark")
    add("--encoding", metavar="NAME", help="a code page other than Windows-1252, such as cp1250")
    add("--sheet", metavar="NAME", help="the sheet of a workbook, by name or number")
    add("--header", action=argparse.BooleanOptionalAction, help="whether the first row is names")
    add("--rows", type=_rows, metavar="2-9,...", help="the rows of data, as the file numbers them")
    add("--visible-only", action="store_true", help="leave out the rows that a workbook hides")


def dialect_of(options: argparse.Namespace) -> Dialect:
    """Those options, in the form that the table reader takes."""
    decimal = {"point": ".", "comma": ","}.get(options.decimal)
    return Dialect(
        decimal, options.encoding, options.sheet, options.header, options.rows, options.visible_only
    )
