"""One compilation, on a thread of its own so that BREAK and signals need not wait for it."""

import threading
from collections.abc import Mapping

from ...runtime.state import State
from .jit import MachineCode
from .lines import RegionWriter
from .plan import Plan

_POLLING_SECONDS = 0.005
# Sessions share the library's routines, so they take turns. llvmlite would make them do so anyway.
_lock = threading.Lock()


class Job:
    """Starts compiling a plan at once. `runs` tells how often each line has run."""

    def __init__(self, state: State, plan: Plan, runs: Mapping[int, int], optimised: bool) -> None:
        self._state = state
        self._optimised = optimised
        self.plan = plan
        self.compiled: tuple[RegionWriter, MachineCode] | None = None
        self.error: Exception | None = None
        self._done = threading.Event()
        try:
            # Not a daemon: the process must not end while LLVM is at work.
            threading.Thread(target=self._compile, args=(runs,), daemon=False).start()
        except RuntimeError as error:
            self.error = error
            self._done.set()

    def _compile(self, runs: Mapping[int, int]) -> None:
        try:
            with _lock:
                written = RegionWriter(self.plan, runs)
                self.compiled = written, MachineCode(written.out, self._optimised)
        except Exception as error:
            # Whatever the cause, the plain path gives the same results.
            self.error = error
        finally:
            self._done.set()

    def wait(self) -> bool:
        """Whether it has finished. Gives up waiting when the processor is wanted."""
        while not (self._done.wait(_POLLING_SECONDS) or self._state.attention):
            pass
        return self._done.is_set()
