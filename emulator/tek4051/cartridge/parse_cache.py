"""Tape programs as syntax trees. Those of the bundled tapes are kept in the cache folder.

A statistics routine and its overlays come to some 2,000 lines, which take longer to parse than
most tables take to analyse.
"""

import pickle
from functools import cache, lru_cache
from pathlib import Path

from .. import language
from ..host.cache import read_cached, write_cached
from ..language.nodes import Statement
from ..models import Model
from .bundled import bundled_names
from .listing import Rejection, Tell, ignore, parse_listing, split_lines, tape_lines

Parsed = tuple[list[tuple[int, Statement]], list[Rejection]]


def parse_program(name: str, text: str, model: Model, tell: Tell = ignore) -> Parsed:
    """Parse a program from tape. `name` is a drive's for the file, such as "ges7 file 11"."""
    tape, _, number = name.rpartition(" file ")
    if tape not in bundled_names():
        return parse_listing(tape_lines(text, model, lambda note: tell(f"{name}: {note}")), model)
    lines, rejections = _parse_cached(f"{tape}-{number}.trees", text, model)
    return list(lines), list(rejections)


@cache
def _parser_version() -> list[tuple[str, int, int]]:
    sources = (path for path in Path(language.__file__).parent.iterdir() if path.is_file())
    return sorted((path.name, path.stat().st_size, path.stat().st_mtime_ns) for path in sources)


@lru_cache(maxsize=128)
def _parse_cached(entry: str, text: str, model: Model) -> Parsed:
    key = f"{_parser_version()} {model.name} {model.short_numbers} {text}"
    if stored := read_cached(entry, key):
        parsed: Parsed = pickle.loads(stored)
    else:
        parsed = parse_listing(split_lines(text), model)
        write_cached(entry, key, pickle.dumps(parsed))
    return parsed
