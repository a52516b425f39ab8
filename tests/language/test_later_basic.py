import pytest

from tek4051 import BasicSyntaxError
from tek4051.language.parser import parse_line


def cause_of(line):
    with pytest.raises(BasicSyntaxError) as rejection:
        parse_line(line)
    return rejection.value.cause


@pytest.mark.parametrize(
    "line",
    [
        "10 A=1 ! ONE",
        "10 B=X MOD 16",
        "10 IF A THEN",
        "10 END IF",
        "10 CALL Update(A)",
        "10 Total=5",
        "10 DIM Xs(9),Ys(9)",
    ],
)
def test_the_4052as_basic_is_named(line):
    assert "4052A" in cause_of(line)


@pytest.mark.parametrize(
    "line", ['10 PRINT "HI!', '10 PRINT "A!" MODE', "10 IF A=1 GO TO 5", "10 FOR I=1", "10 A=(1"]
)
def test_an_ordinary_mistake_is_not_blamed_on_it(line):
    assert "4052A" not in cause_of(line)
