"""What moves, sounds or is played with: refresh objects, write-through, keys and the gamepad."""

import time

import numpy as np
import pygame
import pytest

from tek4051.devices.display_list import Stroke
from tek4051.models import TEK_4054
from tek4051.window import panel, speaker, worker
from window_user import CTRL, User, post

STAR = "".join(f"{30 + n} RDRAW {(-1) ** n * 4},0.2\n" for n in range(30))


@pytest.fixture
def user():
    """A 4054, with a pack that reaches the operator as the graphics pack does."""

    def flash(seconds: float):
        user.machine.tube.write_through([Stroke(0, 400, 1000, 400)], seconds)

    def keys(seconds: float):
        user.heard.append(user.worker.typed(seconds))

    def pause(seconds: float):
        user.worker.pause(seconds)

    def tone(cycles: int):
        user.worker.sound(np.full(2 * cycles, 0.001))

    routines = {"FLASH": flash, "KEYS": keys, "PAUSE": pause, "TONE": tone}
    user = User(model=TEK_4054, packs=[routines])
    user.heard = []
    yield user
    user.worker.stop()
    user.app.display.close()


def orange(user):
    """The GDU of each orange pixel, across and up."""
    red, green, _ = user.pixels()
    places = np.argwhere((red > 100) & (red > green + 30))
    return np.array(user.app.phosphor.painter.gdu(places.T))


def point_at(user, x, y):
    left, top = user.app.tube_surface.get_abs_offset()
    across, down = user.app.phosphor.painter.pixel(x * 31.25, y * 31.25)
    post(pygame.MOUSEMOTION, pos=(left + across, top + down))
    user.wait()


def hide_the_cursor(user):
    user.type("PRINT @32,26:2\n1 ROPEN 65534\n2 RCLOSE\n")


@pytest.mark.parametrize(("strokes", "height"), [(STAR, 6), ("30 RDRAW 4,2\n", 2)])
def test_an_object_moves_over_the_stored_picture_and_leaves_no_trace(user, strokes, height):
    hide_the_cursor(user)
    user.type(f"10 MOVE 100,20\n20 ROPEN 1\n{strokes}RUN\n")
    for x, y in (100, 20), (80, 70):
        user.type(f"STPOINT 1,{x},{y}\n")
        user.wait()
        places = orange(user)
        assert (*places.min(1), *places.max(1)) == pytest.approx((x, y, x + 4, y + height), abs=0.5)


def test_moving_objects_bring_the_real_pace_until_they_are_gone(user, monkeypatch):
    monkeypatch.setattr(worker, "_MOVING_SECONDS", 0)
    user.type("10 ROPEN 1\n20 VISIBILITY 1,0\nRUN\n")
    assert not user.machine.paced
    user.type("VISIBILITY 1,1\nA=1\n")
    assert user.machine.paced
    user.type("RINIT\n")
    assert not user.machine.paced
    user.press("m", CTRL)
    user.type("RUN\nVISIBILITY 1,1\nRINIT\n")
    assert user.machine.paced


def test_the_crosshair_follows_the_mouse_unless_an_object_is_the_cursor(user):
    user.type("10 ROPEN 1\n20 RDRAW 2,-2\n30 VISIBILITY 1,0\n40 POINTER X,Y,Z$\n")
    user.type("50 CURSOR 1\n60 POINTER X,Y,Y$\nRUN\n")
    point_at(user, 90, 30)
    across, up = orange(user)
    assert min(np.ptp(across), np.ptp(up)) > 99
    assert (np.minimum(abs(across - 90), abs(up - 30)) < 0.5).all()
    user.press(pygame.K_BACKSPACE)
    point_at(user, 100, 40)
    assert orange(user).mean(1) == pytest.approx((101, 39), abs=0.5)
    assert user.machine.state.variables.strings["Z$"] == "\x7f"


def test_a_key_typed_ahead_reaches_pointer(user):
    user.type('10 CALL "PAUSE",0.05\n20 POINTER X,Y,Z$\nRUN\nK', lambda: "X" in user.numbers)
    assert user.machine.state.variables.strings["Z$"] == "K"


def test_write_through_is_bright_and_then_gone(user):
    def white():
        row = round(user.app.phosphor.painter.pixel(0, 1600)[1])
        return (user.pixels()[0][:, row - 1 : row + 2] > 100).sum()

    user.type('CALL "FLASH",0\n', until=lambda: white() > 500)
    user.wait(lambda: white() == 0)
    assert not any(isinstance(item, Stroke) for item in user.machine.page)


def test_a_pause_is_real_and_break_ends_it(user):
    began = time.monotonic()
    user.type('CALL "PAUSE",0.1\n')
    assert time.monotonic() - began > 0.09
    user.type('10 CALL "PAUSE",1000\n20 END\nRUN\n', until=lambda: user.machine.line == 10)
    user.press(pygame.K_ESCAPE)
    assert "INTERRUPTED" in user.text


def test_a_program_that_polls_gets_each_key_and_a_click(user):
    user.type('10 CALL "KEYS",0.01\n20 GO TO 10\nRUN\n', until=lambda: user.worker.listening)
    user.type("a\n", until=lambda: "".join(user.heard) == "a\r")
    post(pygame.MOUSEBUTTONDOWN, button=1, pos=user.app.canvas.rect(panel.TUBE_BOX).center)
    user.wait(lambda: "".join(user.heard) == "a\r ")
    user.press(pygame.K_ESCAPE)
    user.type("B")
    assert user.app.controls.editor.text == "B"


def test_what_is_left_in_the_keyboard_queue_can_be_edited(user):
    user.worker.queued = "A=1"
    user.type("")
    assert (user.app.controls.editor.text, user.worker.queued) == ("A=1", "")


def test_a_sound_reaches_the_mixer_and_break_silences_it(user):
    user.type('CALL "TONE",50000\n', until=pygame.mixer.get_init)
    playing = pygame.mixer.Channel(1).get_sound()
    assert playing.get_length() == pytest.approx(100, abs=0.01)
    user.press(pygame.K_ESCAPE)
    assert not pygame.mixer.get_busy()


def test_a_square_wave_has_its_pitch_and_its_rests():
    wave = speaker.square_wave(np.array([1 / 880] * 880 + [0.5]))
    assert len(wave) == 1.5 * speaker.RATE
    assert np.abs(np.fft.rfft(wave[: speaker.RATE])).argmax() == 440
    assert not wave[speaker.RATE :].any()


def test_the_model_key_goes_round_and_keeps_the_program_and_the_tapes(user):
    user.type("10 ROPEN 1\n")
    user.press("b", CTRL)
    user.press("z", CTRL)
    assert user.machine.model.name == "4051"
    assert "ROPEN is a word of the 4054: press MODEL" in user.hint
    user.press("b", CTRL)
    user.press("b", CTRL)
    user.press("z", CTRL)
    assert user.machine.listing() == "10 ROPEN 1\n"
    user.type("CHARSIZE 1\nBRIGHTNESS 3\nRUN\n")
    user.press("a", CTRL)
    assert "Linear regression" in user.text
    assert (user.machine.cell.columns, user.machine.refreshed()) == (72, [])


class Stick:
    def get_axis(self, axis):
        return (0.05, 0.5)[axis]

    def get_hat(self, hat):
        raise pygame.error("no hat")

    def get_numbuttons(self):
        return 2

    def get_button(self, index):
        return index == 1


def test_the_gamepad_is_the_arrow_keys_or_a_real_one(user, card, monkeypatch):
    def read(*expected):
        user.wait(lambda: tuple(user.numbers.get(name) for name in "XYABCD") == expected)

    user.machine.processor.optimise = False
    user.drop(card)
    user.type(
        "10 INPUT @5,31:X,Y,A,B,C,D\n20 GO TO 10\nRUN\n",
        lambda: "arrow" in user.app._panel_shown.hint[0].text,
    )
    for key, character in (pygame.K_LEFT, ""), (pygame.K_UP, ""), (pygame.K_SPACE, " "):
        post(pygame.KEYDOWN, key=key, mod=0, unicode=character)
    read(-320, 320, 1, 1, 1, 0)
    for key in pygame.K_LEFT, pygame.K_UP, pygame.K_SPACE:
        post(pygame.KEYUP, key=key, mod=0)
    read(0, 0, 1, 1, 1, 1)
    assert user.app.controls.editor.text == ""
    monkeypatch.setattr(pygame.joystick, "get_count", lambda: 1)
    monkeypatch.setattr(pygame.joystick, "Joystick", lambda _: Stick())
    post(pygame.JOYDEVICEADDED, device_index=0)
    read(0, -160, 1, 0, 1, 1)
