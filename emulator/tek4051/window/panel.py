"""The front panel: lamps, keys, and the line of hints under the tube."""

from typing import NamedTuple

from .canvas import ALARM, CASE, FAINT, GREEN, INK, KEY_CAP, SELECTED, Box, Canvas, Pixel
from .keys import EDITING_KEYS, MACHINE_KEYS, MODEL_KEY, WINDOW_KEYS, Key
from .worker import Message

TUBE_BOX: Box = (16, 16, 1056, 820)
LINES_UNDER_THE_TUBE = 2
_LEFT, _WIDTH = 1092, 248
_LAMP_OFF = (24, 52, 34)
_MOST_HINT_LINES = 30


class PanelState(NamedTuple):
    """All that the panel shows. It is drawn again only when this changes."""

    lamps: tuple[bool, bool, bool]
    # The keys shown pressed or latched.
    down: frozenset[str]
    model: str
    tape: str
    hint: tuple[Message, ...]


def _grid(keys: list[Key], top: float, columns: int) -> list[tuple[Key, Box]]:
    pitch = (_WIDTH + 6) / columns
    return [
        (key, (_LEFT + pitch * (index % columns), top + 44 * (index // columns), pitch - 6, 39))
        for index, key in enumerate(keys)
    ]


def layout(shifted: bool) -> list[tuple[Key, Box]]:
    """Each key of the panel, and where it is."""
    user_keys = [
        Key(f"key {n + 10 * shifted}", str(n + 10 * shifted), f"F{n}", "") for n in range(1, 11)
    ]
    return [
        (MODEL_KEY, (_LEFT + 127, 8, 121, 39)),
        *_grid(user_keys, 136, 5),
        (Key("shift", "SHIFT: KEYS 11-20", "", ""), (_LEFT, 226, _WIDTH, 26)),
        *_grid(MACHINE_KEYS, 266, 2),
        *_grid(EDITING_KEYS, 470, 2),
        *_grid(WINDOW_KEYS, 708, 2),
    ]


def key_at(canvas: Canvas, pixel: Pixel, shifted: bool) -> str | None:
    """The action of the key under a pixel."""
    return next(
        (k.action for k, box in layout(shifted) if canvas.rect(box).collidepoint(pixel)), None
    )


def draw_cabinet(canvas: Canvas) -> None:
    """Clear the whole window to the case, with the tube's bezel."""
    canvas.surface.fill(CASE)
    canvas.fill((8, 8, 1072, 836), (10, 12, 12), 14)


def draw_panel(canvas: Canvas, state: PanelState) -> None:
    """Draw all that stands to the right of the tube."""
    canvas.fill((_LEFT - 4, 0, _WIDTH + 12, 846), CASE, 0)
    canvas.write(state.model, _LEFT, 31, 46)
    canvas.write(canvas.fitted(f"Tape: {state.tape}", _WIDTH, 20), _LEFT, 66, 20, FAINT)
    for index, (name, lit) in enumerate(zip(("BUSY", "I/O", "BREAK"), state.lamps, strict=True)):
        canvas.fill((_LEFT + 84 * index, 86, 16, 16), GREEN if lit else _LAMP_OFF, 8)
        canvas.write(name, _LEFT + 84 * index + 22, 95, 20)
    canvas.write("USER KEYS", _LEFT, 124, 18, FAINT)
    canvas.write("LINE EDITOR", _LEFT, 458, 18, FAINT)
    for key, (x, y, width, height) in layout("shift" in state.down):
        canvas.fill((x, y, width, height), SELECTED if key.action in state.down else KEY_CAP)
        canvas.write(key.label, x + width / 2, y + 13, 21, INK, centred=True)
        canvas.write(key.shortcut, x + width / 2, y + 29, 18, (190, 194, 190), centred=True)


def hint_lines(canvas: Canvas, hint: tuple[Message, ...]) -> list[Message]:
    """The hint, broken into lines. One too long for the space under the tube is set narrower."""

    def wrapped(width: int) -> list[Message]:
        return [
            Message(line, message.is_alarm or part.startswith("warning"))
            for message in hint
            for part in message.text.split("\n")[:_MOST_HINT_LINES]
            for line in canvas.wrapped(part, width, 23)
        ]

    lines = wrapped(1320)
    return lines if len(lines) <= LINES_UNDER_THE_TUBE else wrapped(1050)[:_MOST_HINT_LINES]


def draw_hint(canvas: Canvas, lines: list[Message]) -> None:
    """Draw the hint under the tube. A long one rises over the foot of the tube."""
    extra = 20 * max(len(lines) - LINES_UNDER_THE_TUBE, 0)
    canvas.fill((0, 846, 1356, 50), CASE, 0)
    canvas.fill((0, 846 - extra, _LEFT - 4, extra + 1), CASE, 0)
    for index, line in enumerate(lines):
        y = 880 - 10 * len(lines) - extra / 2 + 20 * index
        canvas.write(line.text, 18, y, 23, ALARM if line.is_alarm else INK)
