"""Record a release: in `tests`, run `python -m promises VERSION`."""

import json
import sys
import tempfile
from pathlib import Path

from support import FIXTURES

from . import interfaces, results, scripts


def _save(path, entries):
    """An entry to a line, so that the file can be searched."""
    lines = (f"{json.dumps(key)}: {json.dumps(value)}" for key, value in entries.items())
    path.write_text("{\n" + ",\n".join(lines) + "\n}\n")


def _scripts(scratch):
    return {
        f"{tape} {program} {way}": scripts.record(tape, program, way, scratch)
        for tape, programs in scripts.PROGRAMS.items()
        for program in range(1, len(programs.split()) + 1)
        for way in scripts.WAYS
    }


def main(version):
    folder = FIXTURES / "released" / version
    with tempfile.TemporaryDirectory() as scratch:
        recorded = {
            "flags": interfaces.flags(),
            "signatures": interfaces.signatures(),
            "results": {command: results.json_of(command) for command in results.COMMANDS},
            "scripts": _scripts(Path(scratch)),
        }
    # This fails if the release has been recorded, which must not be done twice.
    folder.mkdir()
    for name, entries in recorded.items():
        _save(folder / f"{name}.json", entries)


main(sys.argv[1])
