"""The options that settle what a table leaves in doubt."""

import argparse

from ..tables import Dialect


def add_table_options(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group("reading the table (seldom needed)").add_argument
    add("--decimal", choices=["point", "comma"], help="the decimal mark")
    add("--encoding", metavar="NAME", help="a code page other than Windows-1252, such as cp1250")
    add("--sheet", metavar="NAME", help="the sheet of an xlsx workbook (default: the first)")
    add("--header", action=argparse.BooleanOptionalAction, help="whether the first row is names")


def dialect_of(options: argparse.Namespace) -> Dialect:
    decimal = {"point": ".", "comma": ","}.get(options.decimal)
    return Dialect(decimal, options.encoding, options.sheet, options.header)
