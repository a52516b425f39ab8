"""Storing on Windows and macOS, whose files behave differently."""

import errno
import os
import sys
import threading
from contextlib import nullcontext
from types import SimpleNamespace

import pytest

from tek4051 import Session
from tek4051.cartridge.mounting import mount
from tek4051.host import atomic


def test_a_store_waits_for_a_reader_to_let_go_and_leaves_no_lock(tmp_path):
    session = Session("none", tmp_path / "a.tape")
    session.type("FIND @5:1", "PRINT @5:1")
    with open(tmp_path / "a.tape", "rb") as reader:
        (letting_go := threading.Timer(0.3, reader.close)).start()
        session.type("FIND @5:1", "PRINT @5:2")
        letting_go.cancel()
    assert not session.error and mount(tmp_path / "a.tape").files[1].data == b" 2\r"
    assert os.listdir(tmp_path) == ["a.tape"]


@pytest.mark.parametrize("failure", [None, errno.ENOTSUP, errno.EIO])
def test_on_macos_a_store_is_flushed_past_the_drives_cache(tmp_path, monkeypatch, failure):
    asked, path = [], tmp_path / "file"

    def fcntl(descriptor, request):
        asked.append((request, path.exists()))
        if failure:
            raise OSError(failure, os.strerror(failure))

    monkeypatch.setattr(atomic, "sys", SimpleNamespace(platform="darwin"), raising=False)
    monkeypatch.setitem(sys.modules, "fcntl", SimpleNamespace(fcntl=fcntl, F_FULLFSYNC=51))
    with pytest.raises(OSError) if failure == errno.EIO else nullcontext():
        atomic.replace_file(path, b"1")
    assert asked[0] == (51, False) and path.exists() == (failure != errno.EIO)
