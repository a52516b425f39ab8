"""Installed from a wheel, the tapes and listings lie inside the package."""

import json
import os
import shutil
import subprocess
import tomllib

import pytest

import tek4051
from support import COMMAND, ROOT


def test_the_package_as_the_wheel_lays_it_out_runs_a_routine(tmp_path):
    project = tomllib.loads((ROOT / "pyproject.toml").read_text())
    wheel, site = project["tool"]["hatch"]["build"]["targets"]["wheel"], tmp_path / "site-packages"
    places = {package: os.path.basename(package) for package in wheel["packages"]}
    for source, place in (places | wheel["force-include"]).items():
        shutil.copytree(ROOT / source, site / place)
    done = subprocess.run(
        [*COMMAND, "stats", "pearson", "--r", "0.5", "--n", "20", "--json"],
        cwd=site,
        capture_output=True,
        text=True,
    )
    assert done.stderr == ""
    assert json.loads(done.stdout)["statistic"] == pytest.approx(6**0.5)


def test_the_package_shows_its_version_and_its_api(tek):
    assert tek("--version").out == f"tek4051 {tek4051.__version__}\n"
    assert dir(tek4051) == sorted([*tek4051.__all__, "__version__"])
    assert all(getattr(tek4051, name).__doc__ for name in tek4051.__all__)
