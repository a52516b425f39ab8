"""The caches of parsed listings and of the parser's table never change a result."""

from pathlib import Path

import pytest

from tek4051.cartridge import parse_cache
from tek4051.cartridge.listing import parse_listing, split_lines
from tek4051.host.folders import cache_folder
from tek4051.language import parser
from tek4051.models import TEK_4051

NAME, TEXT = "ges7 file 3", "10 A=2.9\r20 PRINT A\r"
SHORT = TEK_4051._replace(short_numbers=True)


@pytest.fixture
def cache(tmp_path, monkeypatch):
    """A cache folder of this test's own."""
    # The parsers are built first, from the cache that all tests share.
    for model in TEK_4051, SHORT:
        parser._lark(model)
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path))
    return tmp_path / "tek4051"


def parse_as_a_new_process(name=NAME, text=TEXT, model=TEK_4051):
    parse_cache._parse_cached.cache_clear()
    assert parse_cache.parse_program(name, text, model) == parse_listing(split_lines(text), model)


def test_a_bundled_program_is_parsed_once(cache, monkeypatch):
    parse_as_a_new_process()
    monkeypatch.delattr(parse_cache, "parse_listing")
    parse_as_a_new_process()


def test_another_text_or_arithmetic_is_parsed_anew(cache):
    parse_as_a_new_process()
    parse_as_a_new_process(model=SHORT)
    parse_as_a_new_process()
    parse_as_a_new_process(text="10 END\r")


def test_a_cached_listing_with_any_byte_changed_is_rebuilt(cache):
    parse_as_a_new_process()
    (path,) = cache.glob("*.trees")
    whole = path.read_bytes()
    for at in range(0, len(whole), 3):
        path.write_bytes(whole[:at] + bytes([whole[at] ^ 1]) + whole[at + 1 :])
        parse_as_a_new_process()
    path.write_bytes(whole[:-20])
    parse_as_a_new_process()
    assert len(path.read_bytes()) > len(whole) - 20


def test_a_damaged_table_of_the_parser_is_rebuilt_in_silence(caplog):
    parser._lark(TEK_4051)
    (path,) = Path(cache_folder()).glob("grammar-4051.*")
    # One bit, after which the table still loads but misreads PRINT.
    path.write_bytes(path.read_bytes().replace(b"PRI(NT", b"PSI(NT"))
    assert b"PSI(NT" in path.read_bytes()
    assert parser._lark.__wrapped__(TEK_4051).parse("PRINT", "line") == parser.parse_line("PRINT")
    assert b"PSI(NT" not in path.read_bytes() and not caplog.records


def test_the_users_own_programs_are_not_kept(cache):
    parse_as_a_new_process(name="mine.tape file 3")
    assert not list(cache.glob("*.trees"))
