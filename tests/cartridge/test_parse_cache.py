import pytest

from tek4051.cartridge import parse_cache
from tek4051.cartridge.listing import parse_listing, split_lines
from tek4051.models import TEK_4051

NAME, TEXT = "ges7 file 3", "10 A=2.9\r20 PRINT A\r"


@pytest.fixture
def afresh(tmp_path, monkeypatch):
    """Parse as a new process would, with a cache folder of this test's own."""
    monkeypatch.setattr(parse_cache, "cache_folder", lambda: tmp_path)

    def parse(name=NAME, text=TEXT, model=TEK_4051):
        parse_cache._kept.cache_clear()
        found = parse_cache.parse_program(name, text, model)
        assert found == parse_listing(split_lines(text), model)

    return parse


def test_a_bundled_program_is_parsed_once(afresh, monkeypatch):
    afresh()
    monkeypatch.delattr(parse_cache, "parse_listing")
    afresh()


def test_another_text_or_arithmetic_is_parsed_anew(afresh):
    afresh()
    afresh(model=TEK_4051._replace(short_numbers=True))
    afresh()
    afresh(text="10 END\r")


def test_a_damaged_cache_is_replaced(afresh, tmp_path):
    afresh()
    (path,) = tmp_path.glob("*.trees")
    whole = path.read_bytes()
    path.write_bytes(whole[:-20])
    afresh()
    assert len(path.read_bytes()) > len(whole) - 20


def test_the_users_own_programs_are_not_kept(afresh, tmp_path):
    afresh(name="mine.tape file 3")
    assert not list(tmp_path.iterdir())
