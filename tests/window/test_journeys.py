"""What a newcomer does first, each from a fresh start and with no terminal."""

import re
import shutil

import pytest

from support import DATA
from tek4051.cli import main
from tek4051.devices.display_list import Stroke
from tek4051.window.app import App
from window_user import CTRL, User


@pytest.fixture
def start(here, monkeypatch):
    """Start tek4051, have `steps` work its window, and close it."""

    def run(steps, *arguments):
        def work(app):
            user = User(app)
            user.wait()
            steps(user)

        monkeypatch.setattr(App, "run", work)
        assert main([str(argument) for argument in arguments]) == 0

    return run


def strokes(user):
    return sum(isinstance(item, Stroke) for item in user.machine.page)


def plot_the_table(user):
    assert "type T and the program's number" in user.hint
    user.type("T11\nage\nlead\n")
    if not strokes(user):
        user.type("\n")
    assert strokes(user) > 50
    results = user.worker.report.text(user.machine.page)
    assert "0.1695" in results or "0.1696" in results


def test_a_plot_of_a_csv(start, here):
    shutil.copy(DATA / "lead-age.csv", here / "mine.csv")

    def steps(user):
        assert "Ctrl+O" in user.hint
        user.press("o", CTRL)
        user.type("mi\n")
        plot_the_table(user)

    start(steps)


def test_a_plot_of_a_csv_named_on_the_command_line(start):
    start(plot_the_table, DATA / "lead-age.csv")


def test_a_typed_program_is_saved_and_loaded_after_a_restart(start):
    def type_and_save(user):
        user.type("0\n10 PRINT 6*7\n")
        user.type(re.search('type (SAVE ".*")', user.hint)[1] + "\n")
        assert not user.machine.unsaved

    def load_and_run(user):
        user.press("o", CTRL)
        user.go_to("Saved programs")
        user.type("\nRUN\n")
        assert user.text == "RUN 42"

    start(type_and_save)
    start(load_and_run)


def test_a_game_from_a_flash_drives_zip(start, here, card):
    shutil.make_archive(here / "drive", "zip", card)

    def steps(user):
        user.press("o", CTRL)
        user.type("dr\nga\ngu\n7\n")
        assert "YOU WIN WITH7" in user.text

    start(steps)
