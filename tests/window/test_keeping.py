"""The window loses nothing, and makes nothing twice."""

import os
import shutil
import signal
import subprocess
import sys

import pygame
import pytest

from support import DATA
from tek4051 import Session
from tek4051.cli import main
from tek4051.window.app import App
from window_user import CTRL, post, post_text

UNFINISHED = '10 FIND @5:1\n20 PRINT @5:"kept"\n30 DRAW 65,0\n40 GO TO 40\n'


def assert_all_was_kept(folder):
    assert [path.read_text() for path in folder.rglob("program-*.bas")] == [UNFINISHED]
    assert "kept" in Session("none", folder / "d.tape").type("FIND @5:1", "INPUT @5:A$", "PRI A$")
    # The beam was at the foot of the page, where a message would have turned it.
    assert (folder / "v.json").read_text().endswith(", 508, 0]]")


def options(folder):
    return ["--tape=none", f"--data-tape={folder}/d.tape", f"--vectors={folder}/v.json"]


@pytest.mark.parametrize("name", ["SIGTERM", "SIGHUP"])
def test_a_signal_keeps_the_program_the_open_file_and_the_outputs(name, monkeypatch, tmp_path):
    if not hasattr(signal, name):
        pytest.skip(f"this system has no {name}")
    run = App.run

    def type_then_signal(app):
        post_text(UNFINISHED + "RUN\n")
        while app.worker.machine.line != 40 and not app.worker.machine.error:
            app.tick()
        assert signal.getsignal(getattr(signal, name)) != signal.SIG_DFL
        signal.raise_signal(getattr(signal, name))
        run(app)

    monkeypatch.setattr(App, "run", type_then_signal)
    assert main(options(tmp_path)) == 128 + getattr(signal, name)
    assert_all_was_kept(tmp_path)


_TYPE_THEN_RUN = """
import sys
from tek4051.cli import main
from tek4051.window.app import App

def run(app, run=App.run):
    app.controls.paste(sys.argv[1])
    while app.worker.machine.line != 40:
        app.tick()
    print("running", flush=True)
    run(app)

App.run = run
main(sys.argv[2:])
"""


@pytest.mark.skipif(not shutil.which("Xvfb"), reason="needs Xvfb")
def test_losing_the_display_keeps_them_too(tmp_path):
    piped = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
    with subprocess.Popen(["Xvfb", "-displayfd", "1", "-nolisten", "tcp"], **piped) as server:
        try:
            screen = {"DISPLAY": f":{server.stdout.readline().strip()}", "SDL_VIDEODRIVER": "x11"}
            command = [sys.executable, "-c", _TYPE_THEN_RUN, UNFINISHED + "RUN\n"]
            window = subprocess.Popen(command + options(tmp_path), env=os.environ | screen, **piped)
            assert window.stdout.readline() == "running\n"
        finally:
            server.terminate()
    try:
        assert "the display was lost" in window.communicate(timeout=20)[1]
    finally:
        window.kill()
    assert_all_was_kept(tmp_path)


def test_auto_load_keeps_the_typed_program(user):
    user.type("10 A=7\n")
    user.press("a", CTRL)
    assert "Linear regression" in user.text
    user.press("z", CTRL)
    assert user.machine.listing() == "10 A=7\n"


def test_holding_make_copy_saves_one_picture(user, tmp_path):
    for _ in range(5):
        post(pygame.KEYDOWN, key=pygame.K_s, mod=CTRL, unicode="")
    post(pygame.KEYUP, key=pygame.K_s, mod=CTRL)
    user.wait()
    assert len(list(tmp_path.rglob("copy-*.png"))) == 1
    user.press("s", CTRL)
    assert len(list(tmp_path.rglob("copy-*.png"))) == 2


def test_a_held_editing_key_repeats(user):
    user.type("ABCD")
    for _ in range(3):
        post(pygame.KEYDOWN, key=pygame.K_BACKSPACE, mod=0, unicode="")
    user.wait()
    assert user.app.controls.editor.text == "A"


def test_alt_gr_types_its_character(user):
    # On a German keyboard @ is AltGr+Q, which Windows reports as Ctrl+Alt+Q.
    post(pygame.KEYDOWN, key=pygame.K_q, mod=pygame.KMOD_LCTRL | pygame.KMOD_RALT, window=None)
    post(pygame.TEXTINPUT, text="@")
    user.wait()
    assert (user.app.running, user.app.controls.editor.text) == (True, "@")


def test_the_data_tape_comes_back_after_a_flash_drive(user, card):
    drive = user.machine.external_drive
    data_tape, ges7 = drive.cartridge, user.machine.internal_drive.cartridge
    user.drop(card)
    assert drive.cartridge is user.machine.internal_drive.cartridge is not ges7
    user.type('PRINT @5,9:"Games"\n')
    assert drive.cartridge.name.endswith("Games")
    user.drop(DATA / "lead-age.csv")
    assert (list(data_tape.files), drive.offered) == ([1], 0)
    user.drop(card)
    user.press("o", CTRL)
    user.go_to("Tape ges7")
    user.type("\n")
    assert (drive.cartridge, drive.offered) == (data_tape, 1)


def test_the_table_just_dropped_is_the_one_offered(user):
    user.drop(DATA / "lice.csv")
    user.drop(DATA / "lead-age.csv")
    user.press("a", CTRL)
    user.type("11\n\n\n\n\n\n\n1\n2\nn\nn\n1\n")
    assert "0.169599052881" in user.text


def test_a_key_that_the_last_program_never_took_does_not_spoil_auto_load():
    session = Session()
    session.load("1 INPUT A\n4 RETURN")
    session.run()
    session.press_key(1)
    assert "Linear regression" in session.run(1)


def test_a_binary_program_is_run_from_the_list_of_files_or_dropped(user, tmp_path):
    user.type('10 A=A+1\n5 A=4\nFIND @5:1\nCALL "BSAVE",5\nDELETE ALL\n')
    (tmp_path / "saved").write_bytes(user.machine.external_drive.cartridge.files[1].data)
    user.press("o", CTRL)
    user.go_to("Data tape")
    user.press(pygame.K_RETURN)
    assert (user.numbers["A"], user.machine.internal_drive.cartridge.name) == (5, "ges7")
    user.type("DELETE ALL\n")
    user.drop(tmp_path / "saved")
    assert user.machine.listing() == "5 A=4\n10 A=A+1\n"


def test_a_long_hint_is_shown_whole_and_then_uncovers_the_tube(user):
    def foot():
        user.wait()
        return user.pixels()[0][:, -30:].max()

    dark = foot()
    user.worker.tell("one\ntwo\nthree\nwarning: four\nfive\nsix")
    assert foot() > 200
    user.worker.clear_messages()
    assert foot() == dark < 50


def test_a_typed_old_keeps_the_program_that_it_replaces(user):
    user.type('10 A=1\nSAVE "ONE"\n10 A=2\nOLD "NONE"\n')
    assert user.machine.unsaved
    user.type('OLD "ONE"\n')
    user.press("z", CTRL)
    assert user.machine.listing() == "10 A=2\n"
