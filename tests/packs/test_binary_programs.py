import json
import random

import pytest

from support import FIXTURES, error_number
from tek4051 import Session
from tek4051.cartridge.base import Cartridge, TapeFile
from tek4051.language.binary_program import DamagedProgram, encode_program, listing_of
from tek4051.language.parser import parse_line
from tek4051.models import MODELS

RECORDED = json.loads((FIXTURES / "packs" / "binary.json").read_text())
# As the ROM saved them.
TOKENS = RECORDED["statements"] | {
    'OPEN "A";1,"F",A$': "b5000141afb20001b5000146b141247094",
    'COPY "A",1 TO "B",2': "b5000141b20001b5000142b20002877394",
    "INPUT %5,3:A": "b20005b200034db041206994",
    "PRINT #1:A": "b200014fb041205c94",
    "DEF FNB(Y1)=Y1+Y+A(Y1)": "a7b4593125b45931b059200cb0412093b459318f0c5194",
    "A=0.1": "b04120b603fdcccccccccccc8c94",
    "A=-1^2": "b04120b68401800000000000b20002108c94",
}
# As programs from a 4054 have them.
TOKENS_OF_4054 = {
    "ROPEN 1": "b20001b894",
    "RCLOSE": "b994",
    "VISIBILITY 1,0": "b20001b20000ba94",
    "STPOINT A,X,Y": "b04120b05820b05920bf94",
    "FONT 5": "b20005c394",
    "CHARSIZE 4": "b20004c694",
    "BLINK I,0,0": "b04920b20000b20000c894",
}


def encoded(*lines, model="4051"):
    return encode_program(parse_line(line, MODELS[model]) for line in lines)


def holding(data, model="4051"):
    session = Session(Cartridge("old", {1: TapeFile("BINARY", "PROG", "", data)}), model=model)
    session.type("5 REM MINE", "FIND 1")
    return session


def test_programs_are_written_and_read_byte_for_byte():
    for program in RECORDED["programs"]:
        assert encoded(*program["listing"]).hex() == program["hex"]
        listed = listing_of(bytes.fromhex(program["hex"]))
        assert [line.rstrip() for line in listed] == program["listing"]


@pytest.mark.parametrize(("model", "table"), [("4051", TOKENS), ("4054", TOKENS_OF_4054)])
def test_every_statement_has_the_real_machines_tokens(model, table):
    for text, tokens in table.items():
        data = encoded(f"10 {text}", model=model)
        assert data[12:].hex() == tokens, text
        assert parse_line(listing_of(data)[0], MODELS[model]) == parse_line(
            f"10 {text.rstrip(',')}", MODELS[model]
        )


def test_a_4054_program_lists_as_a_4054_spells_it_and_is_refused_by_a_4051():
    lines = ["10 DASH 1", "20 A=2+NOT(B)*3", "30 A=RSPACE+RMEMORY"]
    data = encoded(*lines, model="4054")
    assert listing_of(data) == lines
    session = holding(data, "4054")
    session.type('CALL "BOLD"')
    assert session.machine.listing().splitlines() == lines
    session = holding(data)
    session.type('CALL "BOLD"')
    assert "4054" in str(session.error)


@pytest.mark.parametrize("last", ["9 REM" + "B" * 58, '9 PRINT "' + "B" * 52 + '",7'])
def test_no_file_ends_in_the_one_size_of_block_that_the_rom_cannot_load(last):
    lines = [f"{number} REM{'A' * 49}" for number in (1, 2, 3)] + [last]
    data = encoded(*lines)
    assert data[256] == 0x40 and data[257] < 0xFD
    assert listing_of(data)[:4] == lines


def test_the_internal_drive_keeps_a_program_and_all_the_digits_of_its_numbers():
    session = Session(Cartridge("new"))
    session.type("FIND 1", "MARK 1,999", "10 A=123456789.123", "FIND 1", 'CALL "BSAVE"')
    session.type("DELETE ALL")
    session.run(1)
    assert session["A"] == 123456789.123


def test_link_keeps_variables_and_settings_but_not_traps_or_subroutines():
    session = holding(encoded("10 PRINT 0", "20 A=K*SIN(90)", "30 B=1/0"))
    session.type("1 K=7", "2 SET DEGREES", "3 ON SIZE THEN 5", '4 CALL "LINK",20', "RUN")
    assert (session["A"], error_number(session)) == (7, 2)


def test_a_line_of_the_mat_extension_is_refused_before_the_file_is_touched():
    data = encoded("10 END")
    session = holding(data)
    session.type("20 MAT A=ZER(2)", 'CALL "BSAVE"')
    assert "line 20 has MAT" in str(session.error)
    assert session.machine.internal_drive.cartridge.files[1].data == data


def test_a_secret_program_stays_secret():
    session = holding(b"")
    session.type("SECRET", 'CALL "BSAVE"', "FIND 1", 'CALL "BOLD"', "LIST")
    assert error_number(session) == 38
    session.type("FIND 1", 'CALL "BSAVE"')
    assert error_number(session) == 38


@pytest.mark.parametrize("call", ['"BOLD"', '"LINK",10', '"BAPPEN",5'])
@pytest.mark.parametrize(
    "damage",
    [lambda data: data[:256], lambda data: data.replace(b"\xaf", b"\xee"), lambda data: b""],
)
def test_a_damaged_file_is_refused_by_name_and_costs_nothing(call, damage):
    session = holding(damage(bytes.fromhex(RECORDED["programs"][-1]["hex"])))
    session.type(f"CALL {call}")
    assert error_number(session) == 55 and "old file 1 is damaged" in str(session.error)
    assert session.machine.listing() == "5 REM MINE\n"


def test_any_bytes_are_listed_or_refused():
    chance = random.Random(4051)
    whole = encoded(*(f"{number} {text}" for number, text in enumerate(TOKENS, 1)))
    samples = [bytes.fromhex(program["hex"]) for program in RECORDED["programs"]] + [whole]
    outcomes = set()
    for _ in range(3000):
        data = bytearray(chance.choice(samples))
        for _ in range(chance.randint(1, 3)):
            at = chance.randrange(len(data))
            data[at : at + chance.choice([0, 1, 1, 1, 9])] = chance.randbytes(1)
        try:
            outcomes.add(bool(listing_of(bytes(data), exact=chance.random() < 0.5)))
        except DamagedProgram:
            outcomes.add(False)
    assert outcomes == {True, False}
