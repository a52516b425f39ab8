"""Marks for the tests that need more than Windows has."""

import os
import tempfile
from contextlib import suppress

import pytest


def needs_posix(what):
    return pytest.mark.skipif(os.name != "posix", reason=f"needs POSIX for {what}")


def _has_links():
    with tempfile.TemporaryDirectory() as folder, suppress(OSError):
        os.symlink("target", link := os.path.join(folder, "link"))
        return os.path.islink(link)
    return False


HAS_LINKS = _has_links()
needs_links = pytest.mark.skipif(not HAS_LINKS, reason="this account cannot make symbolic links")
needs_modes = needs_posix("permission bits")
