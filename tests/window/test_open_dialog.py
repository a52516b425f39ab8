"""Ctrl+O: the computer's folders, recent files, cartridges and Flash Drives."""

import os
import shutil
import threading

import pygame
import pytest

from support import DATA
from tek4051 import Session
from tek4051.cartridge.bundled import bundled_names
from tek4051.opening import menu_is_loaded
from tek4051.window import dialogs, places
from window_user import CTRL, post, post_text

UP_A_FOLDER = pygame.K_BACKSPACE


def row_pixel(user, line):
    return user.app.canvas.rect((500, 180 + 27 * line, 0, 0)).topleft


def test_folders_come_first_and_typing_narrows_the_list(user, here):
    for name in "b 10.csv", "b 2.csv", "ab.bas", ".hidden", "b":
        (here / name).touch()
    (here / "zoo").mkdir()
    user.press("o", CTRL)
    assert user.rows == ["zoo", "ab.bas", "b", "b 2.csv", "b 10.csv"]
    user.type("B")
    assert user.rows == ["b", "b 2.csv", "b 10.csv", "ab.bas"]
    user.press("u", CTRL)
    user.type(".h")
    assert user.rows == [".hidden"]


def test_parent_home_and_typed_paths(user, here, monkeypatch):
    (here / "deep" / "er").mkdir(parents=True)
    (here / "deep" / "er" / "p.bas").write_text("10 A=1\n")
    user.press("o", CTRL)
    user.type("deep/\n")
    assert user.dialog.place.path == here / "deep"
    user.type("..\n")
    user.press(UP_A_FOLDER)
    assert (user.dialog.place.path, user.rows[user.dialog.marked]) == (here.parent, "here")
    user.go_to("Recent files")
    user.type("~/here/deep/e")
    assert user.rows == ["er"]
    user.press("u", CTRL)
    monkeypatch.setattr(user.app.display, "clipboard", lambda: f'"{here}/deep/er/p.bas"\n')
    user.press("v", CTRL)
    user.type("\n")
    assert (user.dialog, user.machine.listing()) == (None, "10 A=1\n")


def test_the_wheel_scrolls_and_a_double_click_goes_one_folder_deep(user, here):
    for number in range(60):
        (here / f"f{number}").mkdir()
    for number in range(3):
        (here / "f7" / f"inner{number}").mkdir()
    user.press("o", CTRL)
    post(pygame.MOUSEWHEEL, x=0, y=-2)
    post(pygame.MOUSEBUTTONDOWN, button=pygame.BUTTON_LEFT, pos=row_pixel(user, 1))
    user.click(row_pixel(user, 1))
    assert user.dialog.place.path == here / "f7"


def test_a_held_return_goes_one_folder_deep(user, here):
    (here / "a" / "b").mkdir(parents=True)
    user.press("o", CTRL)
    for _ in range(3):
        post(pygame.KEYDOWN, key=pygame.K_RETURN, mod=0, unicode="")
    user.wait()
    assert user.dialog.place.path == here / "a"


def test_a_folder_that_cannot_be_read_says_so_and_can_be_left(user, here):
    (here / "gone").mkdir()
    user.press("o", CTRL)
    (here / "gone").rmdir()
    user.type("\n")
    assert "cannot be read" in user.dialog.when_empty()
    user.press(UP_A_FOLDER)
    assert user.dialog.place.path == here


def test_a_long_name_keeps_its_ending_and_odd_characters_can_be_drawn(user):
    canvas = user.app.canvas
    fitted = canvas.fitted("\udcff\0😀" + "long " * 200 + "end.csv", 300, 24)
    assert fitted.endswith("end.csv") and 270 < canvas.width(fitted, 24) <= 300
    canvas.write(fitted, 0, 0, 24)


def test_above_the_top_of_a_windows_drive_are_the_other_drives(here, monkeypatch):
    monkeypatch.setattr(places, "drive_names", lambda: ["C:\\", "E:\\"])
    drives, marked = places.Folder(here.anchor).parent()
    assert ([row.name for row in drives.rows()], marked) == (["C:\\", "E:\\"], here.anchor)


@pytest.mark.parametrize("damage", [b"", b"\xff{", b'{"a": 1}', b"[3, null]"])
def test_recent_files_are_remembered_whatever_the_list_held(user, here, tmp_path, damage):
    (tmp_path / "data" / "tek4051").mkdir(parents=True)
    (tmp_path / "data" / "tek4051" / "recent.json").write_bytes(damage)
    for name in "aba":
        (here / f"{name}.bas").write_text("10 END\n")
        user.drop(here / f"{name}.bas")
    user.press("o", CTRL)
    user.go_to("Recent files")
    assert user.rows == ["a.bas", "b.bas"]


def test_what_cannot_be_opened_leaves_the_dialog_and_the_program_as_they_are(user, here):
    (here / "photo.png").write_bytes(b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR" + bytes(range(256)))
    user.type("10 GO TO 10\nRUN\n", until=lambda: user.machine.line == 10)
    user.press("o", CTRL, until=lambda: user.dialog)
    user.type("\n", until=lambda: user.dialog.message)
    assert "photo.png is not a BASIC program" in user.dialog.message
    assert user.worker.busy


@pytest.mark.skipif(not hasattr(os, "mkfifo"), reason="needs a POSIX named pipe")
def test_a_pipe_is_not_waited_for(user, here):
    os.mkfifo(here / "pipe")
    user.drop(here / "pipe")
    assert "not an ordinary file" in user.hint


def test_escape_gives_up_a_slow_file_and_the_keys_typed_ahead(user, here, monkeypatch):
    finish = threading.Event()
    monkeypatch.setattr(dialogs, "read_file", lambda *_: finish.wait(20))
    post(pygame.DROPFILE, file=str(here / "huge.csv"))
    user.type("A=1\n", until=lambda: "Reading huge.csv" in user.hint)
    user.press(pygame.K_ESCAPE)
    finish.set()
    assert (user.hint.startswith("Reading"), user.numbers) == (False, {})


def test_files_dropped_together_are_all_stored_and_keys_typed_ahead_follow_them(user):
    for name in "lice.csv", "lead-age.csv", "lice.csv":
        post(pygame.DROPFILE, file=str(DATA / name))
    post_text("11\n")
    user.wait()
    drive = user.machine.external_drive
    assert (list(drive.cartridge.files), drive.offered) == ([1, 2], 1)
    assert "LINEAR REGRESSION" in user.text


def test_a_table_of_the_data_tape_is_offered_to_the_program_that_is_asking(user):
    user.drop(DATA / "lead-age.csv")
    user.drop(DATA / "lice.csv")
    user.type("11\n\n\n\n\n\n")
    assert "Data from keyboard" in user.text
    user.press("o", CTRL)
    user.go_to("Data tape")
    user.type("lead\n")
    assert user.machine.internal_drive.cartridge.name == "ges7"
    user.type("\n1\n2\nn\nn\n1\n")
    assert "0.1695" in user.text or "0.1696" in user.text


def test_a_table_leaves_the_users_own_program_alone(user):
    user.type("10 A=1\n")
    user.drop(DATA / "lice.csv")
    assert (user.machine.listing(), user.machine.external_drive.offered) == ("10 A=1\n", 1)


@pytest.mark.parametrize("tape", bundled_names())
def test_the_menu_of_each_bundled_tape_is_told_from_its_programs(tape):
    machine = Session(tape).machine
    for number in 1, 8:
        machine.load_file(number)
        assert menu_is_loaded(machine) == (number == 1)


def test_a_tape_lists_its_programs_but_not_their_overlays(user):
    user.press("o", CTRL)
    user.go_to("Tape ges7")
    assert "11 Regression" in user.rows
    assert not [name for name in user.rows if "Overlay" in name]
    user.type("2\n")
    assert "CONTINGENCY" in user.text


def test_every_folder_of_a_flash_drive_is_listed_and_the_panel_follows(user, card, here):
    shutil.make_archive(here / "drive", "zip", card)
    user.press("o", CTRL)
    user.type("\n")
    assert user.rows == ["Games", "Root"]
    user.type("\nscores\n")
    assert "cannot be run" in user.dialog.message
    user.press(pygame.K_ESCAPE)
    assert user.app.status.panel_state(False).tape == "drive.zip/Root"
    user.type('PRINT @5,9:"Games"\n')
    assert user.app.status.panel_state(False).tape == "drive.zip/Games"


def test_a_warning_that_comes_behind_the_dialog_is_kept_until_it_has_been_seen(user):
    user.press("o", CTRL)
    user.worker.explain("A journal was applied.")
    user.go_to("Tape ges7")
    user.type("\n")
    assert "A journal was applied." in user.hint
    user.type("0\n")
    assert "journal" not in user.hint


def test_a_folder_is_used_as_a_tape_and_its_notes_are_shown(user, card, here):
    (card / "Root" / "stray").touch()
    user.press("a", CTRL)
    user.press("o", CTRL)
    user.type("../card\n")
    user.press(pygame.K_RETURN, CTRL)
    user.press(pygame.K_ESCAPE)
    assert "'stray' is not named as a tape file" in user.hint
    # The menu of ges7 would have loaded files from the wrong tape.
    assert (user.machine.waiting, user.machine.line_numbers) == (None, [])
    user.press("a", CTRL)
    assert user.text == "CARD"
