"""The window's frame rate with a crowded page, and its processor use at rest."""

import os
import threading
import time
from pathlib import Path

from tek4051.window.app import App
from tek4051.window.worker import Worker

from .measure import report

_CROWDED = "10 FOR I=1 TO 100000", "20 DRAW 130*RND(1),100*RND(1)", "30 NEXT I", "RUN"
# A stroke each frame or faster, so that every frame has to be drawn.
_DRAWING = "DELETE ALL", "10 DRAW 130*RND(1),100*RND(1)", "20 FOR I=1 TO 40000", "30 NEXT I"


def _run_for(app: App, seconds: float) -> tuple[float, float]:
    """Frames a second, and the share of one processor used."""
    frames, wall, used = app.frames, time.perf_counter(), time.process_time()
    threading.Timer(seconds, setattr, (app, "running", False)).start()
    app.running = True
    app.run()
    wall = time.perf_counter() - wall
    return (app.frames - frames) / wall, (time.process_time() - used) / wall


def benchmark(folder: Path) -> None:
    os.environ["XDG_DATA_HOME"] = str(folder)
    if not os.environ.get("DISPLAY") and not os.environ.get("WAYLAND_DISPLAY"):
        os.environ.setdefault("SDL_VIDEODRIVER", "dummy")
    worker = Worker()
    for line in _CROWDED:
        worker.machine.enter(line)
    app = App(worker)
    _run_for(app, 0.5)
    while not app.phosphor.is_settled(worker.machine.tube.page):
        _run_for(app, 0.5)
    where = "{} by {}, {}".format(*app.display.surface.get_size(), app.display.driver)
    _, idle = _run_for(app, 5)
    report(f"Idle window ({where})", f"{idle:.1%} of one processor", "at most 2%", idle <= 0.02)
    for line in (*_DRAWING, "40 GO TO 10"):
        worker.machine.enter(line, echo=False)
    worker.submit(lambda: worker.machine.command("RUN"))
    rate, _ = _run_for(app, 5)
    stored = len(worker.machine.tube.page)
    worker.stop()
    app.display.close()
    figures = f"{rate:.1f} frames a second, {stored} strokes stored at the end"
    report("Drawing on 100,000 strokes", figures, "60, within 1", rate >= 59)
