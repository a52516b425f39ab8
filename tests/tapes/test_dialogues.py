import pytest

from support import FIXTURES
from tek4051 import Session

PRINTED = {
    "ranks": ["5 15 3.5 21 5", "8 40 10 27 7"],
    "contingency-df": ["C = 0.0414471808234", "p-value: 0.180775"],
    "contingency-size": ["Degrees of freedom = 2", "p-value: 0.180775"],
    "contingency-neither": ["C = 0.0414471808234", "C cannot be tested"],
    "spearman": ["Rs = 0.71818484646", "5%, one tail: 0.9000", "1%, one tail: 1.0000"],
    "kendall": ["tau = 0.527046276695", "observed: 0.166667", "two-sided 0.35833"],
    "partial-kendall": ["Txy.z = 0.573819041757"],
    "concordance": ["W = 0.813291139241", "S = 514", "5% = 183.9: H0 is rejected"],
    "trend": ["= 14.1749871491 on 1", "= 7.66067393645 on 3", "p-value: 0.0535706"],
    "pearson-zero": ["observed: 2.99179E-6", "observed: 0.00200034"],
    "pearson-given": ["observed: 0.317203", "observed: 0.0487614", "observed: 0.00845967"],
    "compare-correlations": ["observed: 0.439498", "observed: 0.0496876"],
    "regression": [
        "b = 0.169599052881",
        "r squared = 0.855004902422",
        "Age (years)",
        "95% interval",
    ],
    "compare-slopes": ["t = 4.15417405052 on 24"],
    "plot": ["Y = 13.8390 + 0.169599 X", "Y = 14.1125 + 0.163551 X"],
}
MENU = "Which program? "


@pytest.mark.parametrize("name", PRINTED)
def test_the_reports_example(tek, name):
    done = tek("run", "--file", 1, "--keys", FIXTURES / "keys" / f"{name}.txt")
    assert (done.code, done.err) == (0, "")
    assert done.out.count(MENU) == 2
    for text in PRINTED[name]:
        assert text in " ".join(done.out.split())


def started(program, tape="ges7", data_tape=None):
    session = Session(tape, data_tape, timeout=120)
    session.machine.operator.page_full = lambda: pytest.fail(session.transcript[-2500:])
    session.run(1)
    session.type(str(program))
    return session


def newcomers_answer(question):
    for words, answer in [
        (
            "again?|change any|save the|another|to give the range|to give the step",
            "n",
        ),
        ("of counts|a prediction|estimated", "n"),
        ("Data from|Keyboard (1)", "3"),
        ("Samples at", "20"),
        ("Plot the points", "2"),
        ("user key", "9"),
        ("(Y/N)", "y"),
    ]:
        if any(word in question for word in words.split("|")):
            return answer
    return ""


@pytest.mark.parametrize(
    ("tape", "program"),
    [*(("ges7", n) for n in range(1, 14)), *(("multivariate", n) for n in range(1, 12))],
)
def test_a_newcomer_sees_each_program_work_without_typing_data(tape, program):
    session = started(program, tape)
    for _ in range(40):
        assert not session["E0"], session["E$"]
        session.type(newcomers_answer(session.transcript.splitlines()[-1]))
        assert session.error is None
        if session.transcript.endswith(MENU):
            break
    assert session.transcript.endswith(MENU), session.transcript[-800:]
    assert "Run this program again" in session.transcript


def test_data_is_corrected_saved_and_read_by_another_program(tmp_path):
    tape = tmp_path / "mine.tape"
    session = started(4, data_tape=tape)
    session.type("n", "", "", "1", "1,2", "2,1", "3,99", "7,7", "4,0.123456789012", "z")
    session.type("y", "3", "3,4", "y", "-4", "n", "y", "2")
    later = started(3, data_tape=tape)
    later.type("n", "", "", "2", "2", "n", "n")
    assert later["X"].tolist() == [[1, 2], [2, 1], [3, 4], [4, 0.123456789012]]


def test_impossible_data_is_named_and_can_be_mended():
    session = started(4)
    session.type("n", "", "3", "1")
    assert '"ten" is not a number' in session.type("ten,1")
    session.type("1,5", "2,5", "3,5", "n")
    assert "Column Second is constant" in session.type("n")
    assert "tau = 0.816496580928" in session.type("1", "y", "3", "3,6", "n", "n")


def test_a_long_table_is_paged():
    session = started(1)
    session.type("n", "", "70", "1", *map(str, range(70)), "n", "n")
    assert session.transcript.endswith("Q to skip them: ")
    assert "69" not in session.type("")
    assert "69" in session.type("")
