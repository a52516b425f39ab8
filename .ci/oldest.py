"""Prints pip constraints that hold each dependency to the oldest version that we declare."""

import re
import tomllib
from pathlib import Path

project = tomllib.loads(Path("pyproject.toml").read_text(encoding="utf-8"))["project"]
for requirement in project["dependencies"]:
    print(*re.split(">=|[,;]", requirement)[:2], sep="==")
