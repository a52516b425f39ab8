"""File identifiers such as `@LIBRARY/NAME.EXT`, and patterns of them."""

import re
from fnmatch import fnmatchcase

from ...runtime.errors import BasicError

# The libraries from the top down, and then the file, in capitals and without passwords.
Name = tuple[str, ...]

DEFAULT_LIBRARY = "SCRATCHLIB"
MOST_LEVELS = 5
LIBRARY = re.compile(r"[A-Z][A-Z0-9]{0,9}")
FILE = re.compile(LIBRARY.pattern + r"(\.[A-Z][A-Z0-9]{0,3})?")
_PATTERN = re.compile(r"[A-Z0-9?*]+(\.[A-Z0-9?*]+)?")
_PASSWORD = re.compile(r":[A-Z0-9]*")
# The drive's own error numbers are not known. The ROM gives this one for a bad attribute.
DISK_ERROR = 62


def _from_the_top(identifier: str, library: str) -> list[str]:
    text = identifier.strip()
    if text.startswith("$"):
        text = f"SYSLIB/{text[1:]}"
    elif text.startswith("@"):
        text = text[1:]
    elif library.strip():
        text = f"{library.strip().removeprefix('@').replace('$', 'SYSLIB/').rstrip('/')}/{text}"
    return _PASSWORD.sub("", text.upper()).split("/")


def _malformed(identifier: str) -> BasicError:
    return BasicError(
        DISK_ERROR,
        f"{identifier!r} is not a name on the disk. A name is a letter and up to nine more"
        ' letters or digits, as in "MINE" or "GAMES/LANDER2.BAS"',
    )


def file_name(identifier: str, library: str) -> Name:
    """The one file that an identifier names, given the current library."""
    *libraries, file = levels = _from_the_top(identifier, library)
    if len(levels) > MOST_LEVELS:
        raise BasicError(DISK_ERROR, f"{identifier!r} is more than four libraries deep")
    if not (all(map(LIBRARY.fullmatch, libraries)) and FILE.fullmatch(file)):
        raise _malformed(identifier)
    return tuple(levels)


class Pattern:
    """`?` is one character, `*` any ending at one level, and `#` everything from there down."""

    def __init__(self, identifier: str, library: str) -> None:
        *levels, last = _from_the_top(identifier, library)
        self.is_tree = last.endswith("#") or not last
        if last := last.removesuffix("#"):
            levels.append(last)
        if not all(map(_PATTERN.fullmatch, levels)):
            raise _malformed(identifier)
        self.levels = tuple(levels)
        self.is_one_file = not self.is_tree and not re.search(r"[?*]", "".join(levels))

    def admits(self, depth: int, entry: str) -> bool:
        """Whether a library or file at this depth, counted from 0, can be part of a match."""
        if depth >= len(self.levels):
            return self.is_tree
        wanted = self.levels[depth]
        return fnmatchcase(entry, wanted) or fnmatchcase(f"{entry}.", wanted)

    def applied_to(self, name: Name, source: "Pattern") -> Name:
        """Where COPY or RENAME puts a file that matched `source`, if this is the target."""
        if self.is_one_file:
            return self.levels
        below = name[min(len(source.levels), len(name) - 1) :]
        levels = self.levels + below if self.is_tree else self.levels[:-1] + name[-1:]
        if not self.is_tree and self.levels[-1] not in ("*", "*.*"):
            raise BasicError(DISK_ERROR, "the new name must be one file's, or end in * or #")
        return file_name("@" + "/".join(levels), "")
