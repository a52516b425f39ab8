import pytest

from tek4051 import Session
from tek4051.engine import processor
from tek4051.engine.native import costs, jit
from tek4051.runtime.errors import BasicError


@pytest.fixture(scope="session")
def llvm():
    try:
        return jit._llvm()
    except jit.Unavailable as reason:
        pytest.skip(f"no native code here: {reason}")


@pytest.fixture
def eager(llvm, monkeypatch):
    """Compile after a few hundred lines, not a hundred thousand."""
    monkeypatch.setattr(processor, "LINES_BETWEEN_REVIEWS", 100)
    for name, cost in {"IMPORT": 0, "REGION": 500, "LINE": 10, "ARRAY_OPERATION": 10}.items():
        monkeypatch.setattr(costs, name, cost)


class LeftToPython(Exception):
    pass


def leave_to_python():
    raise LeftToPython


class Compiled:
    """A session in which each of some statements is a way into one region."""

    def __init__(self, statements, *set_up):
        self.session = session = Session("none")
        self.state = session.machine.state
        self._lines = {text: 10 * index for index, text in enumerate(statements, 1)}
        session.load("\n".join(f"{n} {text}\n{n + 1} GO TO 1" for text, n in self._lines.items()))
        session.type("1 END", *set_up)
        hot, links = session.machine.processor.hot, session.machine.processor._links
        self._plain = {text: links.of(line).plain for text, line in self._lines.items()}
        for line in self._lines.values():
            links.of(line).plain = leave_to_python
        hot._profile.known_arrays.update(self.state.variables.arrays)
        job = hot._start(set(session.machine.line_numbers) - {1})
        job.wait()
        hot._finish(job)
        assert hot.failure is None
        (self._region,) = hot._regions

    def both_forms(self, text, prepare, result):
        """What the plain statement and the native one leave, or None where they do not finish."""
        found = []
        for obey in self._plain[text], lambda: self._region.run(self._lines[text]):
            prepare()
            self.state.random.state, self.state.size_error = 12345, 0
            try:
                obey()
                found.append(None if self.state.size_error else result())
            except (BasicError, LeftToPython):
                found.append(None)
        return found


@pytest.fixture(scope="session")
def compile_each(llvm):
    return Compiled
