"""What no recording shows: the joystick, write-through, sound and the internal tape."""

import pytest

from support import error_number
from tek4051 import Session
from tek4051.cartridge.base import Cartridge, TapeFile
from tek4051.devices.display_list import Label, Stroke
from tek4051.devices.recorder import Recorder
from tek4051.packs.graphics.speaker import notes

TRIANGLE = ["DIM F(8)", "1 DATA -16,-16,48,16,32,48,16,16", "READ F", 'CALL "CHANGE",F,P$']


class Player(Recorder):
    """Someone at the machine, who gives one of `keys` each time that the keyboard is looked at."""

    def __init__(self, *keys):
        super().__init__()
        self.keys, self.glimpses, self.heard, self.paused = list(keys), [], [], 0.0

    def typed(self, seconds):
        return self.keys.pop(0) if self.keys else ""

    def glimpse(self, items, seconds):
        self.glimpses.append(list(items))

    def sound(self, half_periods):
        self.heard += half_periods

    def pause(self, seconds):
        self.paused += seconds


def playing(*keys, model="4051"):
    player = Player(*keys)
    session = Session("none", recorder=player, model=model)
    session.type(*TRIANGLE)
    session.point(64, 32)
    return session, player


def test_a_negative_count_shows_the_image_for_a_time_and_stores_nothing():
    session, player = playing()
    session.type('CALL "RDRAW",P$,-1,0,0')
    once = player.paused
    session.type('CALL "RDRAW",P$,-10,0,0')
    assert player.glimpses[0] == [(125, 125, 375, 125), (375, 125, 250, 375), (250, 375, 125, 125)]
    assert once > 0 and player.paused == pytest.approx(11 * once)
    assert session.strokes == []


def test_letters_are_stored_where_they_are_put_and_a_new_line_goes_under_the_first():
    session, _ = playing()
    session.type('CALL "APRINT","AB\x1fC\tD",1,16,32')
    assert session.machine.page[-3:] == [
        Label(125, 250, "AB"),
        Label(125, 228, "C"),
        Label(195, 228, "D"),
    ]


@pytest.mark.parametrize(
    ("call", "shown"),
    [
        ('"JCROSS",C', Stroke(500, 0, 500, 781)),
        ('"JDRAW",P$,C', Stroke(500, 250, 750, 250)),
        ('"JDOTS",P$,C', Stroke(625, 500, 625, 500)),
        ('"JPRINT","HERE",C', Label(500, 250, "HERE")),
        ('"VERTEX",P$,C', Stroke(500, 250, 250, 375)),
        ('"RUBBER",C', Stroke(500, 250, 125, 625)),
        ('"LOCATE",C', Label(125, 603, "Y 032.000")),
    ],
)
def test_a_figure_follows_the_joystick_until_a_key(call, shown):
    session, player = playing("", "", "QR")
    session.type("2 C=-5000", "3 MOVE 16,80", f"4 CALL {call},X,Y,K$", "RUN")
    assert (session["X"], session["Y"], session["K$"]) == (64, 32, "QR")
    assert -30 < session["C"] <= -3
    assert len(player.glimpses) == 3 and shown in player.glimpses[-1]
    assert session.strokes == []


@pytest.mark.parametrize(
    ("name", "between"),
    [("MOVE", ""), ("SCALE", "0.5,2,"), ("SHEAR", "0.3,0.1,"), ("TAPER", "1,2,"), ("ROTATE", "1,")],
)
def test_a_joystick_transform_is_the_absolute_one_at_the_joystick(name, between):
    session, _ = playing(" ")
    session.type("Q$=P$", "R$=P$", f'CALL "J{name}",P$,-99,{between}X,Y,K$')
    session.type(f'CALL "A{name}",Q$,{between}64,32')
    assert session["P$"] == session["Q$"] != session["R$"]


def test_jpoint_gives_the_nearest_point_rather_than_the_joystick():
    session, _ = playing(" ")
    session.type("N=0", 'CALL "JPOINT",P$,-99,N,X,Y,K$')
    assert (session["N"], session["X"], session["Y"]) == (1, 48, 16)


def test_the_count_runs_out_when_no_key_comes():
    session, _ = playing()
    session.type("T=250", 'CALL "JGIN",T,X,Y,K$')
    assert (session["T"], session["K$"], session.waiting) == (250, "", False)


def test_input_shows_the_line_as_it_is_typed_and_leaves_later_keys_in_the_queue():
    session, player = playing("JO", "E\r4")
    session.type('2 CALL "AINPUT","NAME? ",-999,16,16,K$', "3 INPUT A", "RUN", "2")
    assert player.glimpses[-1] == [Label(125, 125, "NAME? JO")]
    assert (session["K$"], session["A"]) == ("JOE", 42)


def test_the_prompt_and_the_answer_share_28_characters():
    session, _ = playing("X" * 40 + "\r")
    session.type('CALL "JINPUT","NAME? ",-999,X,Y,K$')
    assert session["K$"] == "X" * 22


def test_with_nobody_there_a_program_that_keeps_watching_waits_for_a_key():
    session = Session("none", timeout=10)
    session.type('1 CALL "JCROSS",-5,X,Y,K$', '2 IF K$="" THEN 1', "3 PRINT K$;X", "RUN")
    assert session.waiting
    session.point(32, 16)
    assert session.type("Z") == "Z32\n"


def test_a_program_can_type_a_line_into_itself():
    session = Session("none")
    session["S$"] = "9 PRINT 6*7\rRUN 9\r"
    assert session.type('CALL "INPUTS",S$').endswith(" 42\n")


def test_sounds_gives_the_speaker_a_flip_for_each_character():
    session, player = playing()
    session.type('CALL "SOUNDS","1c"')
    assert player.heard == pytest.approx([50 * 38.4e-6, 100 * 38.4e-6])


@pytest.mark.parametrize(
    ("model", "name"), [("4051", "MUZAKT"), ("4051", "MUSIC"), ("4052", "MUSIC")]
)
def test_a_note_is_heard_at_its_pitch_for_its_length(model, name):
    session, player = playing(model=model)
    session.type(f'2 CALL "{name}","T4A42"', "RUN")
    assert player.heard[:-1] == pytest.approx([1 / 880] * 880)


def test_octave_length_and_tempo_hold_and_nonsense_is_passed_over():
    pitches, seconds = zip(*notes("T0 A38 C#. xyz Bb9 R2 T4 Bb5"), strict=True)
    assert pitches == pytest.approx([220, 277.18, 0, 932.33], abs=0.01)
    assert seconds == pytest.approx([0.375, 0.5625, 1.5, 1])


def test_images_reads_a_file_in_pieces_and_then_meets_its_end():
    picture = "@\rA\n\x05CABC"
    session = Session(Cartridge("pictures", {1: TapeFile("ASCII", "DATA", "", picture.encode())}))
    session.type("DIM A$(6),B$(6)", "FIND 1", 'CALL "IMAGES",A$', 'CALL "IMAGES",B$')
    assert session["A$"] + session["B$"] == picture
    session.type('CALL "IMAGES",B$')
    assert error_number(session) == 48


def test_kaboom_is_99_strokes_around_its_place():
    session, _ = playing()
    session.type('CALL "KABOOM",1,64,48')
    assert len(session.strokes) == 99
    assert all(abs(x - 500) <= 130 and abs(y - 375) <= 130 for _, _, x, y in session.strokes)


def test_wait_is_real_only_for_someone_who_is_watching():
    session, player = playing()
    session.type('CALL "WAIT",2.5')
    assert player.paused == 2.5
    assert Session("none", timeout=5).type('CALL "WAIT",3600', "PRINT 1").endswith(" 1\n")


@pytest.mark.parametrize(
    ("model", "name", "words"),
    [
        ("4051", "music", "MUZAKT"),
        ("4051", "MTPACK", "--model 4052"),
        ("4054", "MUZAKT", "MUSIC"),
        ("4051", "RSTRING", "Data Communications"),
        ("4052", "COMPRS", "4907"),
        ("4051", "ZZZ", "no ROM pack"),
    ],
)
def test_a_routine_that_is_not_fitted_says_what_it_needs(model, name, words):
    session = Session("none", model=model)
    session.type(f'CALL "{name}"')
    assert error_number(session) == 32 and words in str(session.error)


def test_mtpack_leaves_a_later_machines_tape_rewound():
    session = Session(Cartridge("one", {1: TapeFile("ASCII", "DATA", "", b"7\r")}), model="4052")
    session.type("FIND 1", 'CALL "MTPACK"')
    assert session.error is None
    session.type("INPUT @33:A")
    assert error_number(session) == 55


def test_a_routine_of_your_own_hides_a_standard_one_even_after_the_packs_are_read():
    session = Session("none", packs=[{"AGIN": lambda: None}])
    session.type('CALL "DECHEX",1,H$', 'CALL "AGIN"')
    assert session.error is None
