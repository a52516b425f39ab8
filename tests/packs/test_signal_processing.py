import numpy as np
import pytest
from scipy import integrate, signal

from support import error_number
from tek4051 import Session

WAVE = np.random.default_rng(7).normal(size=16)


@pytest.fixture
def session():
    session = Session("none")
    session["A"], session["B"] = WAVE, np.zeros(16)
    return session


def after(session, call, *names):
    session.type(f"CALL {call}")
    assert not session.error
    return [session[name] for name in names]


def test_extremes_give_the_first_of_a_tie(session):
    session["A"] = [3, 9, 1, 9, 1]
    assert after(session, '"MAX",A,V,I', "V", "I") == [9, 2]
    assert after(session, '"MIN",A,V,I', "V", "I") == [1, 3]


def test_crossings_in_either_direction(session):
    session["A"] = [0, 4, 1, 0, 2]
    found = [after(session, f'"CROSS",A,1,P,{n}', "P")[0] for n in range(1, 5)]
    assert found == [1.25, 3, 4.5, -1]


def test_integral_and_differences_may_overwrite_their_source(session):
    (integral,) = after(session, '"INT",A,A', "A")
    assert integral == pytest.approx(integrate.cumulative_trapezoid(WAVE, initial=0))
    session["A"], session["B"] = [1, 4, 9, 16], np.zeros(4)
    assert after(session, '"DIF2",A,B', "B")[0].tolist() == [3, 5, 7, 7]
    assert after(session, '"DIF3",A,A', "A")[0].tolist() == [3, 4, 6, 7]


def test_the_transform_its_polar_form_and_its_inverse(session):
    exact = np.exp(-2j * np.pi * np.outer(range(9), range(16)) / 16) @ WAVE
    (packed,) = after(session, '"FFT",A', "A")
    assert packed[:2] == pytest.approx(exact[[0, 8]].real)
    assert packed[2::2] + 1j * packed[3::2] == pytest.approx(exact[1:8])
    session.type("DIM M(9),P(9)")
    size, phase = after(session, '"POLAR",A,M,P', "M", "P")
    assert size * np.exp(1j * phase) == pytest.approx(exact)
    assert after(session, '"IFT",A', "A")[0] == pytest.approx(WAVE)


@pytest.mark.parametrize("fraction", [0, 0.2, 0.5])
def test_the_taper_is_tukeys_window(session, fraction):
    (tapered,) = after(session, f'"TAPER",A,{fraction}', "A")
    assert tapered == pytest.approx(WAVE * signal.windows.tukey(16, 2 * fraction))


def test_disp_draws_in_the_window(session):
    drawn = Session("none")
    session["A"] = [1, 3, 2]
    session.type("WINDOW 1,3,0,4", 'CALL "DISP",A')
    drawn.type("WINDOW 1,3,0,4", "10 MOVE 1,1", "20 DRAW 2,3", "30 DRAW 3,2", "RUN")
    assert session.strokes == drawn.strokes != []


@pytest.mark.parametrize(
    ("call", "number"),
    [
        ('"FFT",C', 12),
        ('"INT",A,C', 12),
        ('"TAPER",A,0.6', 12),
        ('"MAX",D,V,I', 36),
        ('"FFT",E', 1),
    ],
)
def test_bad_arguments(session, call, number):
    session.type("DIM C(3),D(2),E(4)", "C=1", "E=8E307", f"CALL {call}")
    assert error_number(session) == number
