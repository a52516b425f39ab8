"""Further drives, the printer, and digitising with the plotter and the tablet."""

import pytest

from support import error_number
from tek4051 import Session


def run(tek, folder, listing, *options, keys=""):
    (folder / "p.bas").write_text(listing)
    return tek("run", folder / "p.bas", "--timeout", 20, *options, keys=keys)


def test_drives_at_other_addresses_each_keep_their_own_file(tek, tmp_path):
    listing = """10 FIND @6:2\n20 FIND @4:1\n30 WRITE @6:"SIX"\n40 PRINT @4:44\n50 FIND @6:2
    60 READ @6:A$\n70 PRINT A$"""
    drives = "--drive", f"6={tmp_path / 'a.tape'}", "--drive", f"4={tmp_path / 'b.tape'}"
    assert run(tek, tmp_path, listing, *drives).out == "SIX\n"
    assert tek("tape", "get", tmp_path / "b.tape", 1).out == " 44\n"
    assert "--drive 6=" in run(tek, tmp_path, listing).err


@pytest.mark.parametrize(("put", "get"), [("PRINT", "INPUT"), ("WRITE", "READ")])
def test_on_srq_takes_the_end_of_a_file_as_with_a_4924(tmp_path, put, get):
    session = Session("none", drives={4: tmp_path / "a.tape"})
    session.load(
        f"""10 FIND @4:1\n20 {put} @4:7\n30 FIND @4:1\n40 ON SRQ THEN 70\n50 {get} @4:A\n60 GO TO 50
        70 POLL D,S;5;4\n80 INPUT @4,30:E\n90 INPUT @4,30:F\n100 PRINT A;D;S;E;F"""
    )
    assert session.run() == " 7 2 65 12 0\n"


@pytest.mark.parametrize("drive", ["6", "5=a.tape", "31=a.tape", "x=a.tape", "8=a.tape"])
def test_a_drive_needs_a_free_address(tek, drive):
    done = tek("console", "--drive", drive, "--tablet", "point")
    assert done.code in (1, 2) and "address" in done.err


def test_the_printer_takes_print_list_and_save_at_either_address(tek, tmp_path):
    listing = '10 PRINT @41,11:1\n20 PRINT @51:"A";1\n30 LIST @41:10\n40 SAVE @41:20\n50 PAGE @41:'
    assert run(tek, tmp_path, listing, "--printer", tmp_path / "out.txt").code == 0
    assert (tmp_path / "out.txt").read_text() == (
        'A1\n10 PRINT @41,11:1\n\n20 PRINT @51:"A";1\n\n\f'
    )
    assert "--printer" in run(tek, tmp_path, listing).err


def test_a_printed_listing_does_not_stop_the_next_run(tek, tmp_path):
    for _ in range(2):
        listing = "10 REM\n20 REM\n30 LIST @41:"
        assert run(tek, tmp_path, listing, "--printer", tmp_path / "out.txt").code == 0


def test_data_communications_are_refused_by_name():
    session = Session("none")
    session.type("PRINT @40:1")
    assert error_number(session) == 67 and "Data Communications" in str(session.error)


def test_the_plotter_waits_for_each_point(tek, tmp_path):
    listing = "10 INPUT @1,27:X,Y,Z\n20 PRINT X;Y;Z\n30 GO TO 10"
    keys = "<POINT 140,20.5>\n<POINT 1,2,0>\n"
    done = run(tek, tmp_path, listing, "--plotter", tmp_path / "p.svg", keys=keys)
    assert (done.code, done.out) == (3, " 140 20.5 1\n 1 2 0\n")


def test_a_user_key_pressed_while_digitising_is_taken_with_the_point():
    session = Session("none", plotter=True)
    session.load("4 Q=1\n5 RETURN\n100 SET KEY\n110 Q=0\n120 INPUT @1,27:X,Y,Z\n130 PRINT Q;X")
    assert session.play("RUN 100", "<KEY 1>", "<POINT 7,8>") == "RUN 100\n 1 7\n"


def test_gin_reports_a_pen_moved_by_hand_until_the_program_moves_it():
    session = Session("none", plotter=True)
    session.play("MOVE @1:1,2", "<POINT 30,40>", "GIN @1:A,B", "DRAW @1:5,6", "GIN @1:C,D")
    assert [session[name] for name in "ABCD"] == pytest.approx([30, 40, 5, 6])
    assert session.machine.plotter.sheet[0] == pytest.approx((1, 2, 5, 6))


def test_a_script_with_points_works_the_tablet_and_one_without_does_not(tek, tmp_path):
    listing = '10 INPUT @8:X,Y,Z$\n20 PRINT X;Y;" ";Z$\n30 GO TO 10'
    done = run(tek, tmp_path, listing, keys="<POINT 10,20>\n<POINT 1.5,2,8>\n")
    assert (done.code, done.out) == (3, " 200 400 1\n 30 40 8\n")
    done = run(tek, tmp_path, "10 INPUT @8:X,Y,Z\n20 INPUT A$\n30 PRINT A$", keys="TYPED\n")
    assert done.out == "TYPED\nTYPED\n" and "--tablet" in done.err


def test_in_stream_mode_the_button_is_let_go_between_presses():
    session = Session("none", tablet="stream")
    session.load("10 INPUT @8:X,Y,Z\n20 PRINT X;Z\n30 GO TO 10")
    session.run()
    session.point(1, 1)
    # With the mouse, a key stands for the button.
    session.machine.pointer = (2.0, 2.0)
    session.type("8")
    assert session.transcript.split() == "0 0 20 1 20 0 40 8 40 0".split()
