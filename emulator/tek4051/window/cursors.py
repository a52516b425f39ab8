"""What the beam shows without storing: the cursor, the line being typed, and the pointer."""

from ..devices.display_list import HEIGHT, HOME_Y, WIDTH, Item, Stroke
from ..devices.refresh import ALPHA_CURSOR, FULL_PAGE, PROMPT, PositionedObject
from ..devices.tube import to_points
from ..machine import Machine
from .editor import LineEditor


def _place(machine: Machine, editor: LineEditor, index: int) -> tuple[int, int] | None:
    """Where a character of the line goes. The line slides sideways rather than leave the page."""
    (x, y), (width, height, columns) = machine.beam, machine.cell
    first_room = max(columns - x // width, 0)
    room = max(first_room + columns * (y // height), 1)
    index -= max(editor.cursor + 1 - room, 0)
    if not 0 <= index < room:
        return None
    if index < first_room or room == 1:
        return x + width * index, y
    row, column = divmod(index - first_room, columns)
    return width * column, y - height * (row + 1)


def typing(machine: Machine, editor: LineEditor) -> list[Item]:
    """The characters of the line being typed."""
    return [
        machine.lettered(*place, glyph)
        for index, character in enumerate(editor.text)
        if (place := _place(machine, editor, index))
        for glyph in (character if character >= " " else (chr(ord(character) + 64), "_"))
    ]


def _own_or(
    machine: Machine, number: int, place: tuple[int, int] | None, stock: Item | None
) -> list[Item | PositionedObject]:
    """With Option 30 a program can draw its own cursor, prompt and full-page message."""
    if (memory := machine.refresh_memory) and (own := memory.objects.get(number)):
        return [own.placed(place)] if own.is_lit(machine.operator.clock()) else []
    return [stock] if stock else []


def cursor(machine: Machine, editor: LineEditor, blink: bool) -> list[Item | PositionedObject]:
    """The blinking block, or the question mark of a program that wants a line."""
    place = _place(machine, editor, editor.cursor) or machine.beam
    asking = machine.waiting == "line" and editor.cursor == len(editor.text)
    mark = machine.lettered(*place, "?" if asking else "█")
    return _own_or(machine, PROMPT if asking else ALPHA_CURSOR, place, mark if blink else None)


def pointer(machine: Machine) -> list[Item]:
    """The joystick's arrow, or the 4054's crosshair."""
    fineness, memory = machine.model.fineness, machine.refresh_memory
    x, y = (to_points(gdu, fineness) for gdu in machine.pointer)
    if memory is None:
        return [Stroke(x, y, x + 16, y - 16), Stroke(x, y, x + 10, y), Stroke(x, y, x, y - 10)]
    if memory.cursor in memory.objects:
        return []
    return [Stroke(0, y, WIDTH * fineness, y), Stroke(x, 0, x, HEIGHT * fineness)]


def page_full_mark(machine: Machine, blink: bool) -> list[Item | PositionedObject]:
    """The blinking F of a full page."""
    # In the margin, so that it covers no text.
    fineness = machine.model.fineness
    mark = machine.lettered(-13 * fineness, HOME_Y * fineness, "F")
    return _own_or(machine, FULL_PAGE, None, mark if blink else None)
