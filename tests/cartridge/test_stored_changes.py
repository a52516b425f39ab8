"""A Flash Drive's stored changes, when the card is used again, replaced or moved."""

import os
import shlex
import zipfile
from pathlib import Path

import pytest

from tek4051 import Session
from tek4051.cartridge.mounting import mount
from tek4051.session import Recorder


def write_card(path, second=b"CARD\r", top=""):
    with zipfile.ZipFile(path, "w") as card:
        card.writestr(f"{top}Root/1 ASCII PROG", "10 END\r")
        card.writestr(f"{top}Root/2 ASCII DATA", second)
        card.writestr(f"{top}Root/3 ASCII DATA", "THIRD\r")
        card.writestr(f"{top}Games/1 ASCII DATA", "GAME\r")


def make_changes(top=""):
    write_card("my card.zip", top=top)
    with Session("my card.zip", recorder=(recorder := Recorder())) as session:
        session.type("FIND @5:2", 'PRINT @5:"MINE"', "FIND @5:3", "PRINT @5:3")
        session.type('PRINT @5,9:"Games"', "FIND @5:1", 'PRINT @5:"SAVED"', 'PRINT @5,9:"Root"')
    assert recorder.explanations == []


@pytest.fixture(autouse=True)
def here(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def follow(tek, said, verb):
    """Run the command that a notice gave."""
    (command,) = [words for words in said.split("`")[1::2] if f" {verb} " in words]
    done = tek(*(word.strip('"') for word in shlex.split(command, posix=False)[1:]))
    assert done.code == 0, done
    return done


def data(card, number):
    return mount(card).files[number].data


def forget_origins():
    """As release 1.1 stored them."""
    for path in Path("data").rglob("*.json"):
        path.unlink()


@pytest.mark.parametrize(
    "command", ["run --tape", "console --tape", "console --data-tape", "tape list", "tape put"]
)
def test_changes_that_are_applied_are_named_once(tek, command):
    make_changes()
    Path("a.bas").write_text("10 END\n")
    more = ["a.bas"] if "put" in command else []
    done = tek(*command.split(), "my card.zip", *more, keys='PRINT @5,9:"Root"\nFIND @5:2\n')
    (line,) = [line for line in done.err.splitlines() if "stored changes" in line]
    assert "files 2-3" in line and "newer" not in line
    follow(tek, line, "discard")
    assert (data("my card.zip", 2), data("my card.zip/Games", 1)) == (b"CARD\r", b"SAVED\r")


def test_a_change_that_hides_a_newer_file_says_how_to_get_either(tek):
    make_changes()
    write_card("my card.zip", b"NEWER\r")
    # Writing another file does not make the hidden one old news.
    tek("console", "--tape", "my card.zip", keys="FIND @5:3\nPRINT @5:4\n")
    (line,) = tek("run", "--tape", "my card.zip").err.splitlines()
    assert "hide the newer file 2 " in line
    follow(tek, line, "get")
    assert "newer" not in follow(tek, line, "discard").err
    assert Path("FILE").read_text() == "MINE\n"
    assert (data("my card.zip", 2), data("my card.zip", 3)) == (b"NEWER\r", b" 4\r")


@pytest.mark.parametrize("top", ["", "Card/"])
def test_a_moved_card_says_so_and_its_changes_can_be_carried_over(tek, top):
    make_changes(top)
    os.rename("my card.zip", "new.zip")
    assert tek("tape", "changes").out.count("(the card has gone)") == 2
    (line,) = tek("console", "--tape", "new.zip", keys='PRINT @5,9:"Games"\n').err.splitlines()
    follow(tek, line, "carry")
    assert (data("new.zip", 2), data("new.zip/Games", 1)) == (b"MINE\r", b"SAVED\r")
    assert "gone" not in tek("run", "--tape", "new.zip").err + tek("tape", "changes").out


@pytest.mark.parametrize("release", ["1.1", "today"])
def test_the_old_path_of_a_moved_card_is_still_taken(tek, release):
    make_changes()
    os.rename("my card.zip", "new.zip")
    if release == "1.1":
        forget_origins()
    listed = [line.split()[0] for line in tek("tape", "list", "my card.zip").out.splitlines()]
    assert listed == ["Games:", "1", "Root:", "2", "3"]
    assert tek("tape", "get", "my card.zip/Root", 2).out == "MINE\n"
    assert tek("tape", "export", "my card.zip", "out").code == 0
    assert data("out/Games", 1) == b"SAVED\r"
    assert tek("tape", "carry", "my card.zip/Games", "new.zip/Games").code == 0
    assert "Root" in tek("tape", "discard", "my card.zip").out
    assert (data("new.zip", 2), data("new.zip/Games", 1)) == (b"CARD\r", b"SAVED\r")
    assert tek("tape", "discard", "my card.zip").code == 1


def test_carrying_to_a_copy_keeps_the_original_and_overwrites_no_change(tek):
    make_changes()
    write_card("copy.zip", b"NEWER\r")
    Session("copy.zip").type("FIND @5:3", 'PRINT @5:"THEIRS"')
    refused = tek("tape", "carry", "my card.zip", "copy.zip")
    assert refused.code == 1 and data("copy.zip/Games", 1) == b"GAME\r"
    follow(tek, refused.err, "discard")
    assert "hide the newer file 2 " in tek("tape", "carry", "my card.zip", "copy.zip").err
    assert data("copy.zip", 2) == data("my card.zip", 2) == b"MINE\r"


def test_a_damaged_origin_changes_nothing_and_damaged_changes_say_what_to_do(tek):
    make_changes()
    for path in Path("data").rglob("*.json"):
        path.write_text('{"card": 5, "digests": {}')
    assert data("my card.zip", 2) == b"MINE\r"
    for path in Path("data").rglob("*.tape"):
        path.write_bytes(path.read_bytes()[:-9])
    done = tek("run", "--tape", "my card.zip")
    assert done.code == 1
    follow(tek, done.err, "discard")
    assert data("my card.zip", 2) == b"CARD\r"
