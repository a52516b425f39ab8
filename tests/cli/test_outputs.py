"""No output takes the place of the user's work."""

import json
import os
import shutil
import signal
import stat
import subprocess
import sys
import zipfile

import pytest

from support import COMMAND, FIXTURES
from systems import HAS_LINKS, needs_links, needs_modes, needs_posix
from tek4051 import Session
from tek4051.host.outputs import OutputRefused, check_outputs, write_output

PROGRAM = "10 MOVE 0,0\n20 DRAW 10,10\n"
STROKES = "[[0, 0, 78, 78]]"


@pytest.fixture(autouse=True)
def here(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "a.bas").write_text(PROGRAM)
    (tmp_path / "keys").write_text("1\n")
    shutil.copy(FIXTURES / "tapes" / "format-1.tape", tmp_path / "my.tape")
    return tmp_path


def everything(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


@pytest.mark.parametrize(
    "arguments",
    [
        "run --plotter a.bas",
        "run a.bas --vectors a.bas",
        "run a.bas --keys keys --vectors keys",
        pytest.param("run a.bas --keys keys --vectors ./soft", marks=needs_links),
        "run a.bas --keys keys --plotter hard",
        "run a.bas --data-tape my.tape --vectors my.tape",
        "run a.bas --data-tape unwritten --vectors unwritten",
        "run a.bas --vectors data/tek4051/data.tape",
        "run a.bas --vectors out --plotter out",
        "run a.bas --vectors data",
        "console --vectors my.tape",
        "tape get my.tape 1 my.tape",
        "tape get my.tape 1 my.tape --replace",
        "tape get my.tape 1 a.bas",
        "tape get my.tape 1 my.tape.journal",
    ],
)
def test_an_output_that_would_do_harm_is_refused_before_anything_runs(tek, here, arguments):
    if HAS_LINKS:
        (here / "soft").symlink_to("keys")
    os.link(here / "keys", here / "hard")
    (here / "data" / "tek4051").mkdir(parents=True)
    before = everything(here)
    done = tek(*arguments.split(), keys="PRINT 1\n")
    assert (done.code, done.out) == (1, "") and done.err.startswith("tek4051: ")
    assert everything(here) == before


def zipped(path, name):
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr(name, "1")


@pytest.mark.parametrize(
    ("name", "make", "what"),
    [
        ("x", lambda path: path.write_text(PROGRAM, "utf-16"), "listing"),
        ("x", lambda path: path.write_bytes(b"100 A(1)=2\r110 IF A>1 THEN 5\r"), "listing"),
        ("x", lambda path: path.write_bytes(b"\x40\xfd\0\0\x19\x08"), "listing"),
        ("x.BAS", lambda path: path.write_text("not yet numbered"), "listing"),
        ("x", lambda path: shutil.copy("my.tape", path), "cartridge"),
        ("x", lambda path: path.write_bytes(b"PK..cartridge.json"), "cartridge"),
        ("x.tape", lambda path: path.write_text("damaged"), "cartridge"),
        ("x", lambda path: zipped(path, "Root/1 ASCII DATA 1"), "cartridge"),
        ("2      ASCII   DATA 1", lambda path: path.write_text("1"), "Flash Drive"),
        ("x", lambda path: shutil.copy(FIXTURES / "tapes/journal-1.tape.journal", path), "journal"),
        ("x", lambda path: path.touch(0o444), "read-only"),
    ],
)
def test_what_is_worth_keeping_is_known_by_its_contents_and_through_links(here, name, make, what):
    make(here / name)
    if HAS_LINKS:
        (here / "link.png").symlink_to(name)
        with pytest.raises(OutputRefused, match=what):
            Session("none").screenshot("link.png")
    with pytest.raises(OutputRefused, match=what):
        write_output(name, b"")


@needs_links
@needs_modes
@pytest.mark.parametrize("old", ["", STROKES, "1 Anna 3\n2 Denis 4\n3 Readhead 5\n", "<svg/>"])
def test_an_earlier_output_is_replaced_through_its_link_and_keeps_its_mode(tek, here, old):
    (here / "out").write_text(old)
    (here / "out").chmod(0o640)
    (here / "link").symlink_to("out")
    assert tek("run", "a.bas", "--vectors", "link").code == 0
    assert (here / "link").is_symlink() and (here / "out").read_text() == STROKES
    assert stat.S_IMODE((here / "out").stat().st_mode) == 0o640


def test_the_null_device_takes_any_number_of_outputs():
    check_outputs([os.devnull, os.devnull], [os.devnull])
    write_output(os.devnull, b"x")
    assert stat.S_ISCHR(os.stat(os.devnull).st_mode)


def test_get_replaces_a_listing_only_when_told_to(tek, here):
    assert "--replace" in tek("tape", "get", "my.tape", 1, "a.bas").err
    assert tek("tape", "get", "my.tape", 1, "a.bas", "--replace").code == 0
    assert "HELLO" in (here / "a.bas").read_text()


@pytest.mark.parametrize(
    "arguments", ["missing.bas", "keys", "bad.bas", "--tape none", "--tape my.tape --file 2"]
)
def test_a_run_that_never_started_writes_nothing(tek, here, arguments):
    (here / "bad.bas").write_text("10 PRINT (\n")
    (here / "old.json").write_text(STROKES)
    before = everything(here)
    done = tek("run", *arguments.split(), "--vectors", "old.json", "--screenshot", "new.svg")
    assert done.code == 1 and everything(here) == before


@needs_posix("/dev/stdout")
def test_standard_output_is_added_to_and_standard_input_is_an_input(here):
    (here / "log").write_text("earlier\n")
    (here / "a.bas").write_text(PROGRAM + '30 PRINT "SAID"\n')
    command = [*COMMAND, "run", "a.bas", "--vectors"]
    with open("log", "a") as log, open("keys") as keys:
        assert subprocess.run([*command, "/dev/stdout"], stdout=log, stdin=keys).returncode == 0
        assert subprocess.run([*command, "keys"], stdin=keys, capture_output=True).returncode == 1
    assert (here / "log").read_text() == f"earlier\nSAID\n{STROKES}"


@needs_posix("/dev/fd")
def test_another_open_descriptor_is_added_to(here):
    (here / "log").write_text("earlier\n")
    with open("log", "a") as log:
        write_output(f"/dev/fd/{log.fileno()}", b"later")
    assert (here / "log").read_text() == "earlier\nlater"


@pytest.mark.parametrize("name", ["SIGHUP" if os.name == "posix" else "SIGBREAK", "SIGTERM"])
def test_a_hang_up_keeps_open_files_and_pictures_even_if_it_comes_twice(
    tek, here, monkeypatch, name
):
    number = getattr(signal, name)
    (here / "a.bas").write_text(PROGRAM + '30 FIND @5:1\n40 PRINT @5:7\n50 PRINT "NOW"\n60 END')
    write, sync = sys.stdout.write, os.fsync
    monkeypatch.setattr(sys.stdout, "write", lambda text: write(text) + send())
    monkeypatch.setattr(os, "fsync", lambda descriptor: (send(), sync(descriptor)))

    def send():
        signal.raise_signal(number)
        return 0

    unheard = signal.signal(number, lambda *_: None)
    try:
        done = tek("run", "a.bas", "--data-tape", "new.tape", "--vectors", "v.json")
    finally:
        signal.signal(number, unheard)
    assert done.code == 128 + number
    assert json.loads((here / "v.json").read_text()) == [[0, 0, 78, 78]]
    assert zipfile.ZipFile("new.tape").read("1      ASCII   DATA                  3") == b" 7\r"


@pytest.mark.parametrize("stream", ["stdin", "stdout", "stderr"])
@pytest.mark.parametrize(
    "arguments", ["console", "run a.bas", "check keys", "tape get my.tape 1", "tape list nothing"]
)
def test_a_closed_stream_is_the_null_device(monkeypatch, here, stream, arguments):
    from tek4051.cli import main

    (here / "a.bas").write_text("10 PRINT 1\n20 INPUT A\n")
    with open("keys") as keys:
        monkeypatch.setattr(sys, "stdin", keys)
        monkeypatch.setattr(sys, stream, None)
        code = main(arguments.split())
    getattr(sys, stream).close()
    wanted = {"run a.bas": 3 * (stream == "stdin"), "tape list nothing": 1}
    assert code == wanted.get(arguments, int(arguments == "check keys"))


def test_the_version_and_hints(tek, here):
    assert tek("--version").out.startswith("tek4051 1.")
    for typed, meant in ("stat", "stats"), ("rnu", "run"), ("list", "tape list"), ("a", "a.bas"):
        done = tek(typed, "x")
        assert done.code == 2 and f"`tek4051 {meant}`" in done.err
    assert "`tek4051 stats regression`" in tek("regression").err
    assert "console, run" in tek("zzz").err


@needs_posix("control characters in file names")
def test_nothing_that_a_terminal_would_obey_reaches_it(tek, here, monkeypatch):
    name = "\x1b[2J\x9b.bas"
    (here / name).write_text('10 PRINT "~[~[2J"\n20 \x1b]0;x\n')
    (here / "a.bas").write_text('10 A$=CHR(27)\n20 PRINT A$;"[2J"\n30 CALL A$\n')
    (here / "text").write_bytes(b"\x1b[2J\x9b\n")
    (here / "captures").mkdir()
    (here / "captures" / "1 \x1b[2J").write_text("10 END\n20 END\n30 \x1b[2J\n")
    said = [
        tek("check", name),
        tek("run", name),
        tek("run", "a.bas"),
        tek("tape", "put", "\x1b.tape", "text"),
        tek("tape", "import", "captures", "\x1b2.tape"),
        tek("tape", "list", "\x1b2.tape"),
    ]
    monkeypatch.setattr(sys.stdout, "isatty", lambda: True)
    said.append(tek("tape", "get", "\x1b.tape", 1))
    for done in said:
        assert done.out + done.err and not {"\x1b", "\x9b"} & set(done.out + done.err)
