import pytest

from window_user import User


@pytest.fixture
def user():
    user = User()
    yield user
    user.worker.stop()
    user.app.display.close()


@pytest.fixture
def card(tmp_path):
    folder = tmp_path / "card" / "Root"
    folder.mkdir(parents=True)
    (folder / "1      ASCII   PROG Menu             12").write_bytes(b'10 PRINT "CARD"\r')
    (folder / "2      LAST                          0").write_bytes(b"")
    (folder.parent / "Games").mkdir()
    game = b'10 PRINT "YOUR GUESS";\r20 INPUT G\r30 PRINT "YOU WIN WITH";G\r'
    (folder.parent / "Games" / "1      ASCII   PROG Guessing         60").write_bytes(game)
    (folder.parent / "Games" / "2      ASCII   DATA Scores           2").write_bytes(b"7\r")
    (folder.parent / "Games" / "3      LAST                          0").write_bytes(b"")
    return folder.parent


@pytest.fixture
def here(tmp_path, monkeypatch):
    """The folder that tek4051 is started in. The home folder is the one above it."""
    folder = tmp_path / "here"
    folder.mkdir()
    monkeypatch.chdir(folder)
    for name in "HOME", "USERPROFILE":
        monkeypatch.setenv(name, str(tmp_path))
    return folder
