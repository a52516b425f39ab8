"""Several processes use one cartridge, in any order, beside a plain dictionary."""

import json
import os
import random
import zipfile

import pytest

from tek4051 import CartridgeError
from tek4051.cartridge import tape_file
from tek4051.cartridge.base import TapeFile
from tek4051.cartridge.mounting import mount


def text(number):
    return TapeFile("ASCII", "DATA", "", b"%04d\r" % number)


@pytest.mark.parametrize("stamps_repeat", [False, True])
@pytest.mark.parametrize("seed", range(3))
def test_no_order_of_stores_and_folds_loses_a_file(seed, stamps_repeat, tmp_path, monkeypatch):
    luck, path = random.Random(seed), tmp_path / "a.tape"
    stored = {number: text(0) for number in range(1, 41)}
    tape_file.write_tape(path, stored)
    monkeypatch.setattr(os, "fsync", lambda descriptor: None)
    monkeypatch.setattr(tape_file, "_SPACING", 1e9)
    if stamps_repeat:
        monkeypatch.setattr(tape_file.TapeCartridge, "_status", lambda _: (1, 1, 1, 0o644))
    users = [mount(path) for _ in range(3)]
    for step in range(1, 60):
        who = luck.randrange(3)
        if luck.random() < 0.3:
            users[who].checkpoint()
        else:
            # Each has files of its own, so none is in conflict.
            number = 1 + who + 3 * luck.randrange(15)
            users[who].change({number: text(step)}, stored)
            stored[number] = text(step)
            assert users[who].files == stored
        assert mount(path).files == stored
    for user in users:
        user.checkpoint()
    assert os.listdir(tmp_path) == ["a.tape"] and mount(path).files == stored


@pytest.mark.parametrize(
    "facts",
    [
        {"marked": -1, "secret": False},
        {"marked": True, "secret": False},
        {"marked": "9", "secret": False},
        {"marked": 9, "secret": 0},
        {"marked": 9},
    ],
)
def test_a_manifest_with_a_wrong_value_is_refused(facts, tmp_path):
    manifest = {"format": 1, "write_protected": False, "files": {"1": facts}}
    with zipfile.ZipFile(tmp_path / "a.tape", "w") as tape:
        tape.writestr("cartridge.json", json.dumps(manifest))
        tape.writestr(text(1).header(1), text(1).data)
    with pytest.raises(CartridgeError, match="cartridge.json is not valid"):
        mount(tmp_path / "a.tape")
