"""A key script through each program: by keyboard, from the data tape, and on its example."""

import re
import shutil

import numpy as np

from tek4051 import Session
from tek4051.statistics.routines import routines

from .results import TABLES

MENU = "Which program? "
# The routine of each program in the menu's order, and the result that stands for its work.
PROGRAMS = {
    "ges7": "ranks:ranks contingency:c spearman:rs kendall:tau partial-kendall:tau concordance:w "
    "trend:chi2_trend pearson:statistic pearson:statistic compare-correlations:z regression:slope "
    "compare-slopes:t plot:slope",
    "multivariate": "multiple:r2 partial-correlation:partial partition:a stepwise:r2 "
    "polynomial:r2 components:r2 eta:eta2 eta-stepwise:eta2 multivariate:r2 association:canonical "
    "power:power",
}
WAYS = ["keyboard", "tape", "example", "straight through"]
# The data tape holds these, as `tape put` stored them.
_FILES = ["numbers.csv", "counts.csv", "ratings.csv"]
_FILE_OF = {("ges7", 2): 2, ("ges7", 6): 3, ("ges7", 7): 2}
_PAGE_TURN = re.compile(r"(Press RETURN to go on\.|Q to skip them:) $")
_COMMON = {
    "again\\?|change any|save the|another|range|step of|of counts|a prediction|estimated": "N",
    "Samples at": "20",
    "Plot the points": "2",
    "user key": "9",
    r"\(Y/N\)": "Y",
}
_COLUMNS = {
    "Columns to explain|First set": "1,2",
    "Factors": "6,7",
    "Second group": "5",
    "Explanatory columns|First group": "3,4",
    "Columns to correlate": "1,3,4",
    "Column to explain": "1",
    "Column for Group": "side",
    "Column for (X|Second)": "dose",
    "Column for (Y|First|Value)": "crop",
    "Column for Z": "4",
}


def _answers(tape, program, way):
    """Pairs of a pattern and its answer, for this way through a program."""
    if way in ("example", "straight through"):
        return {r"example \(3\)": "3"} | _COMMON
    answers = {r"example \(3\)": "1" if way == "keyboard" else "2"}
    answers["File number on"] = str(_FILE_OF.get((tape, program), 1))
    if way == "tape":
        answers["or T|Number of pairs ="] = "T"
    else:
        answers |= {"Chi-square": "7.5", "r = ": "0.6", "r1,r2": "0.8,0.3"}
    return answers | _COMMON | _COLUMNS


def _rows(tape, program):
    lines = (TABLES / _FILES[_FILE_OF.get((tape, program), 1) - 1]).read_text().split()
    return [line.split(",") for line in lines[:15]]


class _Typist:
    """Answers as a user would, from the question alone."""

    def __init__(self, tape, program, way):
        self._answers = _answers(tape, program, way)
        self._names, *self._rows = _rows(tape, program)
        self._row = []

    def answer(self, question, session):
        if "Number of columns" in question:
            return str(len(self._names))
        if "Name of the next" in question:
            return self._names.pop(0)
        if question.endswith("X = ") and self._row:
            return self._row.pop()[2]
        if re.match(r"\w+ \d+(:|  Y =) $", question):
            if not self._rows:
                return "Z"
            self._row = [self._rows.pop(0)]
            return ",".join(self._row[0][: 1 if "Y =" in question else int(session["K"])])
        return next((a for words, a in self._answers.items() if re.search(words, question)), "")


def _start(tape, folder):
    shutil.copy(TABLES / "data.tape", folder)
    session = Session(tape, folder / "data.tape", timeout=120)
    session.run(1)
    return session


def _result(session, tape, program):
    routine, key = PROGRAMS[tape].split()[program - 1].split(":")
    try:
        return np.asarray(session[routines()[routine].results[key]]).tolist()
    except KeyError:
        return None


def _type(session, tape, program, keys):
    """Gives the program's result as it last stood before the menu came back."""
    result = None
    for line in keys:
        result = _result(session, tape, program) or result
        session.type(line)
        assert not session.error, session.transcript[-1500:]
    return result


def replay(tape, program, keys, folder):
    with _start(tape, folder) as session:
        return _type(session, tape, program, keys), session.transcript


def record(tape, program, way, folder):
    typist = _Typist(tape, program, way)
    keys, questions = ["E" * (way == "straight through") + str(program)], []
    with _start(tape, folder) as session:
        shown = session.type(keys[0])
        while not shown.endswith(MENU):
            assert len(keys) < 120 and not session["E0"], session.transcript[-1500:]
            # The lettering of a plot can stand before a question, on the same line.
            question = re.split("[\n\f]|(?=Do you want)", shown)[-1]
            keys.append("" if _PAGE_TURN.search(question) else typist.answer(question, session))
            if not _PAGE_TURN.search(question):
                questions.append([question.strip(), keys[-1]])
            shown = session.type(keys[-1])
    return {"keys": keys, "questions": questions, "result": replay(tape, program, keys, folder)[0]}
