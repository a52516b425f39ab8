"""Tape ges7-32k on a 32K 4051 with its own arithmetic, answered as a user would."""

import pytest

from tek4051 import Session
from tek4051.cartridge.base import Cartridge, TapeFile

WAIT = "Press RETURN to go on. "
AGAIN = "Do you want to run it again? (Y/N) [N] "


class Program:
    """One program, loaded by the menu and answered as far as its heading."""

    def __init__(self, number, *files, **options):
        data = {n: TapeFile("ASCII", "DATA", "table", file) for n, file in enumerate(files, 1)}
        self.data_tape = Cartridge("data", data)
        options = {"memory": 32768, "arithmetic": "4051", "timeout": 60} | options
        self.session = session = Session("ges7-32k", self.data_tape, **options)
        session.machine.operator.page_full = lambda: pytest.fail(session.transcript[-2500:])
        session.run(1)
        self.answer(number, "", "N", "A heading")

    def answer(self, *answers):
        """Type the answers, and RETURN wherever that is asked for. Gives what was shown."""
        shown = ""
        for answer in answers:
            shown += self.session.type(str(answer))
            while shown.endswith(WAIT):
                shown += self.session.type("")
            assert self.session.error is None, shown
        return shown

    def read(self, file=1, columns=(1, 2)):
        """From the question of the data's source to the results, by way of the data tape."""
        return self.answer(2, 1, file, *columns, "N", "N")

    def __getitem__(self, name):
        return self.session[name]


def table(rows):
    """A TABLE file, as `tape put` writes it."""
    names = "".join(f"c{n}|" for n in range(len(rows[0])))
    records = (" ".join(repr(float(value)) for value in row) for row in rows)
    return "\r".join((f"TABLE {len(rows)} {len(rows[0])}", names, "|", *records, "")).encode()
