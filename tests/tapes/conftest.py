import json

import pytest


@pytest.fixture
def run(tek, tmp_path):
    """Runs a routine on a DataFrame. Gives its results, its report, or what it says in refusing."""

    def run(routine, frame, options, as_json=True):
        frame.to_csv(tmp_path / "t.csv", index=False)
        done = tek("stats", routine, tmp_path / "t.csv", *options.split(), *["--json"] * as_json)
        if done.code:
            return done.err
        return json.loads(done.out) if as_json else done.out

    return run
