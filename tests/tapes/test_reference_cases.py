import json
import re

import numpy as np
import pytest

from support import FIXTURES

FOLDER = FIXTURES / "statistics"
CASES = [
    case for path in sorted(FOLDER.glob("cases*.json")) for case in json.loads(path.read_text())
]
# These get a warning or a refusal that holds the case's `or_names`, in place of its values.
ONLY_NAMED = (
    "level/na-among-regions",
    "number/point-among-decimal-commas",
    "format/stata",
    "concordance/judges-in-columns",
)


@pytest.mark.parametrize("case", CASES, ids=[case["name"] for case in CASES])
def test_case(case, tek, monkeypatch):
    monkeypatch.chdir(FOLDER)
    done = tek("stats", *case["args"], "--json")
    if case["name"] in ONLY_NAMED:
        said = done.err if done.code == 1 else " ".join(json.loads(done.out)["warnings"])
        assert re.search(rf"\b{case['or_names']}\b", said.replace(case["args"][1], ""))
        return
    assert done.code == 0, done.err
    found = json.loads(done.out)
    for key, expected in case["expect"].items():
        if key == "selected":
            assert sorted(found[key]) == sorted(expected)
            continue
        is_p_value = key == "p" or key.startswith("p_") or key.endswith("_p")
        relative = max(case["rel"], 1e-6) if is_p_value else case["rel"]
        absolute = 1e-6 if key.startswith("p_rv") else 0 if is_p_value else 1e-12
        assert np.shape(found[key]) == np.shape(expected), key
        np.testing.assert_allclose(found[key], expected, relative, absolute, err_msg=key)
    report = tek("stats", *case["args"])
    assert report.code == 0
    assert max(map(len, report.out.splitlines())) <= 72
