"""Every key of the front panel, with its shortcut."""

from typing import NamedTuple

import pygame


class Key(NamedTuple):
    """A key with no label is not on the panel. `meaning` is for the help page."""

    action: str
    label: str
    shortcut: str
    meaning: str


MACHINE_KEYS = [
    Key("page", "PAGE", "Ctrl+P", "erase the screen"),
    Key("break", "BREAK", "Esc", "stop the program"),
    Key("auto_load", "AUTO LOAD", "Ctrl+A", "run file 1 of the tape"),
    Key("rewind", "REWIND", "Ctrl+R", "rewind the tape"),
    Key("copy", "MAKE COPY", "Ctrl+S", "save the screen as a picture"),
    Key("auto_number", "AUTO NUMBER", "Ctrl+N", "number the lines you type"),
    Key("step", "STEP", "Ctrl+T", "run one line"),
    Key("speed", "SPEED", "Ctrl+M", "fast, or as slow as the real machine"),
]
EDITING_KEYS = [
    Key("left", "BACK SPACE", "Left", "move left"),
    Key("right", "SPACE", "Right", "move right"),
    Key("rub_out", "RUBOUT", "Backspace", "remove the character before"),
    Key("clear", "CLEAR", "Ctrl+U", "forget the line"),
    Key("expand", "EXPAND", "Ctrl+E", "open a gap"),
    Key("compress", "COMPRESS", "Ctrl+W", "close a gap"),
    Key("recall", "RECALL LINE", "Ctrl+D", "edit the line whose number you typed"),
    Key("recall_next", "RECALL NEXT", "Ctrl+F", "edit the line after it"),
    Key("reprint", "REPRINT", "Ctrl+Y", "store the line, and edit it below"),
    Key("up", "HISTORY", "Up", "lines typed before (Down returns)"),
]
WINDOW_KEYS = [
    Key("open", "OPEN", "Ctrl+O", "open a table, a program or a tape"),
    Key("save_program", "SAVE AS", "Ctrl+Shift+S", "save the program as a .bas file"),
    Key("save_text", "SAVE TEXT", "Ctrl+Shift+T", "save the results as a text file"),
    Key("page_up", "EARLIER PAGE", "Page Up", "pages erased (Page Down returns)"),
    Key("full_screen", "FULL SCREEN", "F11", "fill the screen"),
    Key("help", "HELP", "F12", "this page"),
]
MODEL_KEY = Key("model", "MODEL", "Ctrl+B", "be a 4051, a 4052 or a 4054")
UNLABELLED_KEYS = [
    Key("copy_text", "", "Ctrl+Shift+C", "copy the results"),
    Key("paste", "", "Ctrl+V", "paste"),
    Key("restore", "", "Ctrl+Z", "bring back the last unsaved program"),
    Key("quit", "", "Ctrl+Q", "close the window"),
]
ALL_KEYS = MACHINE_KEYS + EDITING_KEYS + WINDOW_KEYS + [MODEL_KEY] + UNLABELLED_KEYS
# These do not repeat while their key is held.
ONCE_A_PRESS = frozenset(
    "copy auto_load auto_number speed model full_screen help restore".split()
    + "open save_program save_text copy_text".split()
)

_BY_SHORTCUT = {key.shortcut: key.action for key in ALL_KEYS} | {"Ctrl+C": "break"}
# Typed into a line as themselves; ^ and _ move about on other layouts, so digits stand in.
_CONTROL_CHARACTERS = {letter: chr(ord(letter) - 96) for letter in "ghijkl"} | {
    "6": "\x1e",
    "7": "\x1f",
}
_PLAIN = {
    pygame.K_RETURN: "enter",
    pygame.K_KP_ENTER: "enter",
    pygame.K_ESCAPE: "break",
    pygame.K_PAUSE: "break",
    pygame.K_LEFT: "left",
    pygame.K_RIGHT: "right",
    pygame.K_UP: "up",
    pygame.K_DOWN: "down",
    pygame.K_HOME: "line_start",
    pygame.K_END: "line_end",
    pygame.K_BACKSPACE: "rub_out",
    pygame.K_DELETE: "delete",
    pygame.K_PAGEUP: "page_up",
    pygame.K_PAGEDOWN: "page_down",
    pygame.K_F11: "full_screen",
    pygame.K_F12: "help",
}
_BY_POSITION = {getattr(pygame, f"KSCAN_{c.upper()}"): c for c in "abcdefghijklmnopqrstuvwxyz67"}


def action_for(event: pygame.event.Event) -> str | None:
    """An action's name, `key N` for a user key, or `type X` for a character."""
    modifiers = getattr(event, "mod", 0)
    shifted = bool(modifiers & pygame.KMOD_SHIFT)
    if pygame.K_F1 <= event.key <= pygame.K_F10:
        return f"key {event.key - pygame.K_F1 + 1 + 10 * shifted}"
    if event.key == pygame.K_INSERT and shifted:
        return "paste"
    # Windows reports AltGr, which types characters, as Ctrl with Alt.
    if modifiers & (pygame.KMOD_CTRL | pygame.KMOD_META) and not modifiers & pygame.KMOD_ALT:
        if _PLAIN.get(event.key) == "enter":
            return "open_folder"
        letter = chr(event.key) if 0 < event.key < 128 else ""
        if not letter.isalnum():
            letter = _BY_POSITION.get(getattr(event, "scancode", 0), "")
        if letter in _CONTROL_CHARACTERS:
            return f"type {_CONTROL_CHARACTERS[letter]}"
        with_shift = _BY_SHORTCUT.get(f"Ctrl+Shift+{letter.upper()}") if shifted else None
        return with_shift or _BY_SHORTCUT.get(f"Ctrl+{letter.upper()}")
    if event.key == pygame.K_TAB and not modifiers & pygame.KMOD_ALT:
        return "back_tab" if shifted else "tab"
    # A real key's character follows as text input, dead keys composed. A posted one's does not.
    if not hasattr(event, "window") and " " <= getattr(event, "unicode", "") != "\x7f":
        return f"type {event.unicode}"
    return _PLAIN.get(event.key)
