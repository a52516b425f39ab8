"""Being told to stop: by a kill, a closed terminal, Ctrl-C or a timer."""

import signal
import threading
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager

_ENDING = ("SIGTERM", "SIGHUP", "SIGBREAK")
# What `run --timeout` raises. Windows has no SIGALRM.
_TIMER = "SIGALRM" if hasattr(signal, "SIGALRM") else "SIGABRT"


@contextmanager
def _handled(names: tuple[str, ...], handler: Callable[[int], object]) -> Iterator[None]:
    with ExitStack() as restoring:
        # Python runs handlers in the main thread alone, so no other is ever interrupted.
        if threading.current_thread() is threading.main_thread():
            for number in (getattr(signal, name) for name in names if hasattr(signal, name)):
                # Under `nohup` a signal is ignored, and stays so.
                if (previous := signal.getsignal(number)) not in (None, signal.SIG_IGN):
                    restoring.callback(signal.signal, number, previous)
                    signal.signal(number, lambda caught, _: handler(caught))
        yield


@contextmanager
def ending_on_signals(end: Callable[[int], object] | None = None) -> Iterator[None]:
    """SIGTERM and SIGHUP raise SystemExit, or call `end` with their number, so that work is kept.

    Only the first counts: a closing terminal often sends two.
    """
    caught: list[int] = []

    def handler(number: int) -> None:
        caught.append(number)
        if len(caught) > 1:
            return
        if end is None:
            raise SystemExit(128 + number)
        end(number)

    with _handled(_ENDING, handler):
        yield


@contextmanager
def signals_held() -> Iterator[None]:
    """Put signals off until the block is over. A second Ctrl-C does not wait."""
    held: list[int] = []

    def hold(number: int) -> None:
        if number == signal.SIGINT and number in held:
            raise KeyboardInterrupt
        held.append(number)

    try:
        with _handled((*_ENDING, "SIGINT", _TIMER), hold):
            yield
    finally:
        for number in dict.fromkeys(held):
            signal.raise_signal(number)
