"""User keys from a script, in programs that do not stop to wait for them."""

import subprocess
import time

import pytest

from support import COMMAND
from tek4051 import Session

HEAD = "1 GO TO 100\n4 F=F+1\n5 RETURN\n100 SET KEY\n101 F=0\n102 N=0\n"


def played(body, *script):
    session = Session("none", timeout=20)
    session.load(HEAD + body.replace("; ", "\n"))
    session.play("RUN", *script)
    assert not session.error and not session.waiting
    return session


@pytest.mark.parametrize(
    "loop",
    [
        "110 REM",
        "110 N=N+1",
        "110 N=RND(-1)",
        "110 FOR I=1 TO 50; 120 NEXT I",
        "110 N=NOT N; 120 IF N THEN 110",
        '110 PRINT @32,24:"*"',
        "110 INPUT @5,31:X,Y",
    ],
)
def test_each_key_is_pressed_once_the_program_only_spins(loop):
    assert played(f"{loop}; 190 IF F<2 THEN 110", "<KEY 1>", "<KEY 1>")["F"] == 2


@pytest.mark.parametrize(
    "work",
    [
        "110 N=N+1; 120 IF N<500 THEN 110",
        "110 N=N+1; 115 M=INT(N/500); 120 IF M=0 THEN 110",
        "110 IF RND(1)<0.998 THEN 110",
        "104 DIM A(1); 105 A=0; 110 A(1)=A(1)+1; 120 IF A(1)<500 THEN 110",
        "105 DEF FNA(X)=N>500; 110 N=N+1; 120 IF FNA(0)=0 THEN 110",
        "103 FIND @5:1; 104 FOR I=1 TO 99; 105 PRINT @5:I>98; 106 NEXT I; 107 FIND @5:1; "
        "110 INPUT @5:N; 120 IF N=0 THEN 110",
    ],
)
def test_a_key_waits_for_a_loop_that_is_getting_somewhere(work):
    session = played(f"{work}; 180 G=F; 190 WAIT", "<KEY 1>")
    assert (session["G"], session["F"]) == (0, 1)


def test_a_key_can_come_after_a_number_of_lines():
    body = "110 N=N+1; 120 IF F<2 AND N<1E6 THEN 110"
    session = played(body, "<KEY 1 AFTER 20002>", "<key 1 after 2000>")
    # Two lines come before the loop, and two are the first key's own.
    assert session["N"] == 11000


def test_a_key_that_comes_late_down_a_pipe_still_reaches_the_program(tmp_path):
    (tmp_path / "p.bas").write_text(f'{HEAD}110 IF F=0 THEN 110\n120 PRINT "HIT"')
    command = [*COMMAND, "run", tmp_path / "p.bas", "--timeout", "60"]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as process:
        time.sleep(1.5)
        assert process.communicate(b"<KEY 1>\n")[0].strip() == b"HIT"
