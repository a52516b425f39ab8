import json
import os
import signal
import subprocess
import sys

import pytest

from support import COMMAND
from systems import needs_posix


@pytest.fixture
def listing(tmp_path):
    def write(text):
        (tmp_path / "a.bas").write_text(text)
        return tmp_path / "a.bas"

    return write


def test_run_echoes_answers_but_not_its_own_run(tek, listing):
    assert tek("run", listing("10 INPUT A\n20 PAGE\n30 PRINT A*2"), keys="4\n") == (
        0,
        "4\n\f 8\n",
        "",
    )


def test_an_error_is_on_the_tube_and_explained_on_standard_error(tek, listing):
    done = tek("run", listing("10 PRINT Q"))
    assert done == (
        1,
        "\nUNDEFINED VARIABLE IN LINE 10 - MESSAGE NUMBER 36 \n",
        "Line 10: Q has not been given a value\n",
    )


def test_exit_codes(tek, listing, tmp_path):
    assert tek("run", listing("10 PRINT (")).code == 1
    assert tek("run", tmp_path / "missing.bas").code == 1
    assert tek("run", "--tape", "none").code == 1
    assert tek("run", "--screenshot", "a.gif").code == 2
    assert tek("run", listing("10 INPUT A,B"), keys="1\n").code == 3
    assert tek("run", listing("10 GO TO 10"), "--timeout", 0.2).code == 4
    assert tek("console", keys="PRINT Q\n)\n").code == 0


def test_outputs_are_written_even_after_an_error(tek, listing, tmp_path):
    program = listing("10 MOVE 0,0\n20 DRAW 10,10\n25 COPY\n30 PAGE\n40 DRAW 0,0\n50 PRINT Q")
    tek(
        "run",
        program,
        "--vectors",
        tmp_path / "v.json",
        "--screenshot",
        tmp_path / "s.svg",
        "--copies",
        tmp_path,
    )
    assert json.loads((tmp_path / "v.json").read_text()) == [[0, 0, 78, 78], [0, 767, 0, 0]]
    assert "UNDEFINED" in (tmp_path / "s.svg").read_text()
    assert (tmp_path / "copy-0001.png").read_bytes()[1:4] == b"PNG"


def test_a_key_script_in_any_encoding_can_press_keys_and_point(tek, listing, tmp_path):
    program = listing(
        '1 GO TO 100\n8 PRINT "K"\n9 RETURN\n100 INPUT A$\n110 POINTER X,Y,K$\n'
        "120 SET KEY\n130 WAIT\n140 PRINT A$;X;Y;K$"
    )
    (tmp_path / "keys").write_bytes("“é”\r\n<POINT 13,20>\r\nz\r\n<KEY 2>\r\n\x1a".encode("utf-16"))
    assert tek("run", program, "--keys", tmp_path / "keys").out == '"e"\nK\n"e"13 20z\n'


def test_authentic_speed_sleeps_for_the_real_machines_time(tek, listing, monkeypatch):
    clock = [0.0]
    monkeypatch.setattr("time.monotonic", lambda: clock[0])
    monkeypatch.setattr("time.sleep", lambda seconds: clock.__setitem__(0, clock[0] + seconds))
    tek("run", listing("10 FOR I=1 TO 1000\n20 NEXT I"), "--speed", "authentic")
    assert clock[0] == pytest.approx(4.6, rel=0.15)


def test_with_no_display_the_menu_comes_up_in_the_terminal(tek, monkeypatch):
    monkeypatch.setattr(sys, "platform", "linux")
    for name in "DISPLAY", "WAYLAND_DISPLAY", "SDL_VIDEODRIVER":
        monkeypatch.delenv(name, raising=False)
    done = tek(keys="0\nPRINT 6*7\n")
    assert done.code == 0 and "no display" in done.err
    assert "Linear regression" in done.out and done.out.endswith(" 42\n")


def started(*arguments):
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    return subprocess.Popen([*COMMAND, *arguments], **pipes)


def test_a_closed_pipe_ends_quietly(listing):
    with started("run", listing("10 PRINT 1\n20 GO TO 10")) as process:
        process.stdout.readline()
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 141)


@needs_posix("signals sent to another process")
@pytest.mark.parametrize(("number", "code"), [(signal.SIGINT, 130), (signal.SIGTERM, 143)])
def test_an_interrupt_ends_quietly_and_keeps_what_was_written(tek, listing, tmp_path, number, code):
    program = listing("10 FIND @5:1\n20 PRINT @5:77\n30 PRINT 1\n40 GO TO 30")
    with started("run", program, "--data-tape", tmp_path / "a.tape") as process:
        process.stdout.readline()
        process.send_signal(number)
        assert (process.communicate()[1], process.returncode) == (b"", code)
    assert tek("tape", "get", tmp_path / "a.tape", 1).out == " 77\n"


def test_timeout_also_bounds_a_wait_for_input(listing):
    # Long enough to reach the INPUT first. Waiting takes no processor time.
    with started("run", listing("10 INPUT A"), "--timeout", "2") as process:
        assert process.wait(20) == 4 and b"near line 10" in process.stderr.read()


def test_a_picture_sent_to_the_null_device_does_not_come_out_of_a_pipe(listing):
    with started("run", listing("10 DRAW 1,1"), "--vectors", os.devnull) as process:
        assert (*process.communicate(), process.returncode) == (b"", b"", 0)


def test_a_dialogue_can_be_held_over_pipes():
    with started("console") as process:
        os.write(process.stdin.fileno(), b"2+3\r\n")
        assert [process.stdout.readline().rstrip() for _ in range(2)] == [b"2+3", b" 5"]


def test_a_headless_run_does_not_import_pygame(listing):
    script = "import sys; from tek4051.cli import main; main(sys.argv[1:]); "
    script += "print('pygame' in sys.modules)"
    done = subprocess.run(
        [sys.executable, "-c", script, "run", listing("10 PRINT 1")], capture_output=True
    )
    assert done.stdout.split() == [b"1", b"False"]
