"""Timing, and the table that the benchmark prints."""

import os
import subprocess
import sys
import time
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path

TEK4051 = [str(Path(sys.executable).with_name("tek4051"))]

Command = Sequence[str | Path]
Action = Callable[[], object]

misses: list[str] = []


def seconds(action: Action) -> float:
    """How long an action takes by the clock."""
    start = time.perf_counter()
    action()
    return time.perf_counter() - start


def processor_seconds(action: Action) -> float:
    """The processor time of an action and its child processes, which other work disturbs less."""
    if sys.platform == "win32":
        # Windows does not report the time of children.
        return seconds(action)
    import resource

    def used() -> float:
        children = resource.getrusage(resource.RUSAGE_CHILDREN)
        return time.process_time() + children.ru_utime + children.ru_stime

    start = used()
    action()
    return used() - start


def run(command: Command, keys: str = "", environment: Mapping[str, str] | None = None) -> str:
    """Run a command with this standard input, and return its output."""
    variables = {**os.environ, **(environment or {})}
    # Both sides are timed as installed, with their byte code cached.
    variables.pop("PYTHONDONTWRITEBYTECODE", None)
    done = subprocess.run(command, input=keys, capture_output=True, text=True, env=variables)
    if done.returncode:
        raise RuntimeError(f"{command} failed:\n{done.stdout}{done.stderr}")
    return done.stdout


def fastest(
    actions: Sequence[Action], rounds: int, timer: Callable[[Action], float] = seconds
) -> list[float]:
    """Each action's best time. They take turns, so that a busy moment falls on all alike."""
    times = [[timer(action) for action in actions] for _ in range(rounds)]
    return [min(column) for column in zip(*times, strict=True)]


def report(work: str, figures: str, target: str = "", met: bool = True) -> None:
    """Print one row of the table."""
    verdict = f"{target}: {'met' if met else 'MISSED'}" if target else ""
    print(f"| {work} | {figures} | {verdict} |", flush=True)
    if not met:
        misses.append(work)


def compare(work: str, ours: float, theirs: float, beside: str, most: float) -> None:
    """Print a row for a time that may be at most so many times another."""
    figures = f"{ours:.3f} s; {beside} {theirs:.3f} s; ratio {ours / theirs:.2f}"
    report(work, figures, f"at most {most:g}", ours <= most * theirs)
