"""The files that were opened or saved lately: a JSON list of paths in the data folder."""

import json
import os
from contextlib import suppress
from pathlib import Path

from ..host.atomic import replace_file
from ..host.folders import data_folder
from ..host.reading import read_limited

_MOST_REMEMBERED, _LARGEST_LIST = 20, 1 << 20


def _list_path() -> Path:
    return Path(data_folder(), "recent.json")


def recent_files() -> list[Path]:
    """The latest first. A list that is missing or damaged counts as empty."""
    try:
        names = json.loads(read_limited(_list_path(), _LARGEST_LIST))
    except (OSError, ValueError, RecursionError):
        return []
    if not isinstance(names, list):
        return []
    return [Path(name) for name in names[:_MOST_REMEMBERED] if isinstance(name, str)]


def remember(path: Path) -> None:
    """Put a file at the head of the list. It is only a convenience, so a failure is ignored."""
    with suppress(OSError):
        paths = dict.fromkeys([Path(os.path.abspath(path)), *recent_files()])
        names = [str(each) for each in paths][:_MOST_REMEMBERED]
        _list_path().parent.mkdir(parents=True, exist_ok=True)
        replace_file(_list_path(), json.dumps(names, indent=1).encode())
