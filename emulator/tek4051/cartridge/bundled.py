"""The cartridges that ship with tek4051, assembled from `tapes/` and `basic_programs/`."""

from functools import cache
from pathlib import Path
from typing import Any

from .base import Cartridge, TapeFile

_PACKAGE = Path(__file__).resolve().parents[1]
# A checkout keeps the two folders at its top; a wheel carries them inside the package.
_ROOT = _PACKAGE.parents[1] if _PACKAGE.parent.name == "emulator" else _PACKAGE / "bundled"


def bundled_names() -> list[str]:
    return sorted(path.stem for path in (_ROOT / "tapes").glob("*.toml"))


@cache
def declaration(name: str) -> dict[str, Any]:
    import tomllib

    return tomllib.loads((_ROOT / "tapes" / f"{name}.toml").read_text(encoding="utf-8"))


class BundledCartridge(Cartridge):
    """Assembled when a drive first looks at it, so that runs which never do start sooner."""

    def __init__(self, name: str) -> None:
        super().__init__(name, protected=True)

    def reload(self) -> None:
        if self.files:
            return
        files = {}
        for number, entry in declaration(self.name)["files"].items():
            if not entry:
                files[int(number)] = TapeFile()
                continue
            if "listing" in entry:
                usage, path = "PROG", _ROOT / "basic_programs" / entry["listing"]
            else:
                usage, path = "DATA", _ROOT / "tapes" / entry["data"]
            data = path.read_text(encoding="ascii").replace("\n", "\r").encode()
            files[int(number)] = TapeFile("ASCII", usage, entry["title"], data)
        self.files = files | {max(files) + 1: TapeFile("LAST")}
