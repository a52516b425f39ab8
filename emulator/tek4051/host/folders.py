"""Where the user's data and the parser cache live on each system."""

import os

import platformdirs

_NAME = "tek4051"


def _chosen(variable: str) -> str | None:
    """The XDG variables count on every system, which is more than platformdirs promises."""
    base = os.environ.get(variable)
    return os.path.join(base, _NAME) if base else None


def data_folder() -> str:
    """The folder of the data tape and other work of the user's. It may not exist yet."""
    return _chosen("XDG_DATA_HOME") or platformdirs.user_data_dir(_NAME, appauthor=False)


def cache_folder() -> str:
    """The folder of what can be computed again. It may not exist yet."""
    return _chosen("XDG_CACHE_HOME") or platformdirs.user_cache_dir(
        _NAME, appauthor=False, opinion=False
    )
