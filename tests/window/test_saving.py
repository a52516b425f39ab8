"""Saving the program and the text of the results on the computer."""

import pygame

from tek4051 import Session
from tek4051.window.report import page_text
from window_user import CTRL, CTRL_SHIFT


def results(user):
    return user.worker.report.text(user.machine.page)


def test_a_program_is_saved_as_a_listing_that_opens_again(user, here):
    user.type('10 PRINT "')
    user.press("g", CTRL)
    user.type('"\n')
    typed = user.machine.line_text(10)
    user.press("s", CTRL_SHIFT)
    user.type("bell\nDELETE ALL\n")
    user.drop(here / "bell.bas")
    assert user.machine.line_text(10) == typed == '10 PRINT "\a"'


def test_a_file_is_replaced_only_after_a_yes(user, here):
    (here / "program.bas").write_text("10 REM OLD\n")
    user.type("10 REM NEW\n")
    user.press("s", CTRL_SHIFT)
    user.type("\n\n")
    assert "already exists" in user.dialog.message
    user.type("n")
    assert ((here / "program.bas").read_text(), user.machine.unsaved) == ("10 REM OLD\n", True)
    user.type("\ny")
    assert ((here / "program.bas").read_text(), user.machine.unsaved) == ("10 REM NEW\n", False)


def test_results_never_replace_a_listing_and_a_failure_keeps_the_dialog(user, here):
    (here / "mine.bas").write_text("10 END\n")
    user.type("PRINT 6*7\n")
    user.press("t", CTRL_SHIFT)
    user.type("mine.bas\n")
    assert "this is a BASIC listing" in user.dialog.message
    user.press("u", CTRL)
    user.type("nowhere/answer\n")
    assert "answer.txt" in user.dialog.message
    user.press("u", CTRL)
    user.type("answer\n")
    assert (here / "answer.txt").read_text() == "PRINT 6*7\n 42\n"


def test_a_secret_program_is_not_saved(user):
    user.type("10 A=1\nSECRET\nFIND @5:1\nSAVE @5:\nFIND @5:1\nOLD @5:\n")
    user.press("s", CTRL_SHIFT)
    assert (user.dialog, "SECRET" in user.hint) == (None, True)


def test_the_results_are_every_page_of_the_last_run(user, monkeypatch):
    copied = []
    monkeypatch.setattr(user.app.display, "set_clipboard", lambda text: not copied.append(text))
    user.type('PRINT "EARLIER"\n10 FOR I=1 TO 50\n20 PRINT I\n30 NEXT I\n')
    user.type("RUN\n", until=lambda: user.worker.page_is_full)
    user.type("\n")
    user.press("c", CTRL_SHIFT)
    assert copied[0].split() == [str(number) for number in range(1, 51)]


def test_a_statistics_report_is_whole_and_lasts_until_the_next_program(user):
    user.press("a", CTRL)
    user.type("E11\n")
    while "Which program?" not in user.text:
        user.type("\n")
    text = results(user)
    assert "LINEAR REGRESSION" in text and ("0.1695" in text or "0.1696" in text)
    for unwanted in "Which program", "Press RETURN to go on", "95% for the mean":
        assert unwanted not in text
    user.type("E3\n")
    assert "SPEARMAN" in results(user) and "REGRESSION" not in results(user)


def test_a_pictures_lettering_is_left_out_but_not_the_text_around_it():
    session = Session("none")
    session.load("""
        10 PRINT "ABOVE","RIGHT"
        20 MOVE 30,30
        30 DRAW 90,70
        40 MOVE 25,27
        50 PRINT "TICK"
        60 MOVE 0,10
        70 PRINT "BELOW"
    """)
    session.run()
    assert page_text(session.machine.page) == "ABOVE             RIGHT\n\nBELOW"


def test_make_copy_says_how_to_save_an_unsaved_program(user):
    user.type("10 A=1\n")
    user.press(pygame.K_s, CTRL)
    assert ".png" in user.hint and "SAVE" in user.hint
