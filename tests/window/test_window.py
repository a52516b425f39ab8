"""The real window, on SDL's dummy driver, driven by posted events."""

import pygame
import pytest

from support import DATA, FIXTURES
from tek4051.cli import main
from tek4051.devices.display_list import Stroke
from tek4051.devices.plotter import Plotter
from tek4051.window import panel
from tek4051.window.app import App
from tek4051.window.keys import ALL_KEYS
from window_user import CTRL, User, post, post_text


def test_from_the_menu_to_the_regression_and_its_plot(user):
    keys = (FIXTURES / "keys" / "regression.txt").read_text()
    entry, plot = keys.split("z\nn\nn\n1\n")
    user.press("a", CTRL)
    assert "Linear regression" in user.text
    user.type(entry + "z\nn\nn\n1\n")
    assert "0.169599052881" in user.text
    user.type(plot[: plot.index("y\n") + 2])
    assert "Age (years)" in user.text
    assert sum(isinstance(item, Stroke) for item in user.machine.tube.page) > 100
    user.wait(lambda: user.app.phosphor.is_settled(user.machine.tube.page))
    red, green, _ = pygame.surfarray.array3d(user.app.tube_surface).reshape(-1, 3).T.astype(int)
    assert 0.01 < ((green > 120) & (green > red + 40)).mean() < 0.3


def test_break_ends_an_endless_loop_while_frames_go_on(user):
    user.type("10 I=0\n20 I=I+1\n30 GO TO 20\nRUN\n", until=lambda: "RUN" in user.text)
    frames = user.app.frames
    user.type("abc", until=lambda: user.app.frames > frames and "I" in user.numbers)
    assert user.worker.busy
    user.press(pygame.K_ESCAPE)
    assert "PROGRAM" in user.text


def test_a_full_page_waits_and_can_be_seen_again(user):
    program = "10 FOR I=1 TO 40\n20 PRINT 1000+I\n30 NEXT I\nRUN\n"
    user.type(program, until=lambda: user.worker.page_is_full)
    assert "1040" not in user.text
    assert "screen is full" in user.hint
    user.press("p", CTRL)
    assert ("1040" in user.text, "1001" in user.text) == (True, False)
    user.press(pygame.K_PAGEUP)
    assert "1001" in user.text


def test_an_error_gets_a_hint(user):
    user.type("PRINT Q\n")
    assert "MESSAGE NUMBER 36" in user.text
    assert user.worker.messages[0].is_alarm
    assert "Q" in user.hint


def test_editing_history_and_text_input(user):
    user.type("A=13")
    user.press(pygame.K_LEFT)
    user.press(pygame.K_DELETE)
    user.type("2\n")
    user.press(pygame.K_UP)
    user.type("5\n")
    assert user.numbers["A"] == 125
    post(pygame.TEXTINPUT, text='A$="café"')
    user.type("\n")
    assert user.machine.state.variables.strings["A$"] == "cafe"
    post(pygame.TEXTINPUT, text="A=2³")
    user.type("\n")
    assert user.numbers["A"] == 8


def test_paste_auto_number_recall_and_step(user, monkeypatch):
    monkeypatch.setattr(user.app.display, "clipboard", lambda: "10 A=1\r\n20 A=2\r\n")
    user.press("v", CTRL)
    user.press("t", CTRL)
    assert user.numbers["A"] == 1
    user.press("n", CTRL)
    user.type("A=3\n\n30")
    user.press("d", CTRL)
    assert user.app.controls.editor.text == "30 A=3"


def test_user_keys_by_shortcut_and_by_click(user):
    user.type("4 K=1\n5 RETURN\n44 K=11\n45 RETURN\n")
    user.press(pygame.K_F1, pygame.KMOD_SHIFT)
    assert user.numbers["K"] == 11
    width, height = user.app.display.surface.get_size()
    grid = [(x, y) for x in range(0, width, 9) for y in range(0, height, 9)]
    keys = {panel.key_at(user.app.canvas, pixel, False): pixel for pixel in grid}
    assert {key.action for key in ALL_KEYS if key.label} <= keys.keys()
    user.click(keys["key 1"])
    assert user.numbers["K"] == 1


def test_the_mouse_is_the_joystick(user):
    user.type("POINTER X,Y,Z$\n")
    user.click(user.app.canvas.rect(panel.TUBE_BOX).center)
    assert (user.numbers["X"], user.numbers["Y"]) == pytest.approx((65, 50), abs=2)


def test_the_mouse_is_the_tablet_and_moves_the_plotters_pen():
    user = User(devices={1: Plotter()})
    middle = user.app.canvas.rect(panel.TUBE_BOX).center
    try:
        user.type("10 INPUT @8:X,Y,Z\n20 INPUT A$\n30 GIN @1:U,V\nRUN\n")
        assert "Click to give the point" in user.hint
        user.click(middle)
        user.click((middle[0] // 2, middle[1]))
        user.type("\n")
    finally:
        user.worker.stop()
        user.app.display.close()
    assert user.numbers["X"] > 0 and user.numbers["Y"] > 0
    assert (user.numbers["U"], user.numbers["V"]) == pytest.approx((31, 50), abs=3)


def test_a_dropped_table_is_ready_for_tape_entry(user):
    user.drop(DATA / "lead-age.csv")
    assert "file 1 of the data tape" in user.hint
    user.type("11\n\n\n\n\n\n2\n1\n1\n2\nn\nn\n1\n")
    assert "0.169599052881" in user.text


def test_a_dropped_listing_does_not_lose_the_typed_program(user, tmp_path):
    (tmp_path / "new.bas").write_text("10 A=2\n")
    user.type("10 A=1\n")
    user.drop(tmp_path / "new.bas")
    user.type("RUN\n")
    assert user.numbers["A"] == 2
    user.press("z", CTRL)
    user.type("RUN\n")
    assert user.numbers["A"] == 1


def test_dropped_cartridges(user, tmp_path):
    (tmp_path / "bad.tape").write_text("not a zip")
    user.drop(tmp_path / "bad.tape")
    assert "bad.tape" in user.hint
    assert user.machine.internal_drive.cartridge.name == "ges7"
    user.drop(FIXTURES / "tapes" / "format-1.tape")
    assert user.machine.internal_drive.cartridge.name.endswith("format-1.tape")


def test_any_key_closes_the_help_and_is_not_typed(user):
    user.press(pygame.K_F12)
    assert user.dialog
    user.type("x")
    assert (user.dialog, user.app.controls.editor.text) == (None, "")


def test_the_bell_with_no_audio(user, monkeypatch):
    monkeypatch.setenv("SDL_AUDIODRIVER", "none")
    user.type("A$=CHR(7)\nPRINT A$\n")
    user.wait()
    assert (user.worker.bells, pygame.mixer.get_init()) == (1, None)


def test_the_tube_grows_with_the_window(user):
    before = user.app.tube_surface.get_width()
    user.app.display.window.size = tuple(2 * n for n in user.app.display.window.size)
    user.wait(lambda: user.app.tube_surface.get_width() > 1.9 * before)


def test_closing_keeps_an_unsaved_program(monkeypatch, tmp_path):
    run = App.run

    def type_then_close(app):
        post_text("10 PRINT 42\n")
        while not app.worker.machine.state.program.lines or app.worker.busy:
            app.tick()
        post(pygame.QUIT)
        run(app)

    monkeypatch.setattr(App, "run", type_then_close)
    assert main(["--tape", "none"]) == 0
    assert [path.read_text() for path in tmp_path.rglob("program-*.bas")] == ["10 PRINT 42\n"]
