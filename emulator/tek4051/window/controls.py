"""What the keys do."""

import re
from collections.abc import Callable
from functools import partial

from ..devices.display_list import Page
from ..hints import hint_after, how_to_save
from ..host.text import to_ascii
from ..language.lister import visible
from ..language.nodes import LAST_LINE
from ..language.parser import LONGEST_LINE
from .editor import LineEditor
from .user_files import UserFiles
from .worker import Worker

_RUN, _OLD = re.compile(" *RUN", re.IGNORECASE), re.compile(" *OLD", re.IGNORECASE)


class Controls:
    """`actions` has a function for each key of the machine, by the name that `keys` gives it."""

    def __init__(self, worker: Worker, files: UserFiles) -> None:
        self._worker = worker
        self._files = files
        self._machine = machine = worker.machine
        self.editor = editor = LineEditor()
        self.numbering = False
        # An erased page that is being looked at again, and how far back it lies.
        self.recalled: tuple[int, Page] | None = None
        self.actions: dict[str, Callable[[], object]] = {
            "enter": self._enter,
            "page": self._page,
            "break": self._break,
            "auto_load": partial(self.stop_and, partial(files.opener.run_file, 1)),
            "rewind": partial(worker.submit, self._rewind),
            "step": partial(worker.submit, machine.step),
            "auto_number": self._toggle_numbering,
            "speed": self._toggle_speed,
            "model": partial(self.stop_and, files.next_model),
            "copy": self._make_copy,
            "restore": partial(self.stop_and, files.restore_program),
            "left": partial(editor.move, -1),
            "right": partial(editor.move, 1),
            "line_start": partial(editor.move, -LONGEST_LINE),
            "line_end": partial(editor.move, LONGEST_LINE),
            "rub_out": self._rub_out,
            "delete": editor.delete,
            "clear": partial(editor.replace, ""),
            "expand": editor.expand,
            "compress": editor.compress,
            "up": partial(editor.browse, 1),
            "down": partial(editor.browse, -1),
            "recall": partial(self._recall, 0),
            "recall_next": partial(self._recall, 1),
            "reprint": self._reprint,
            "page_up": partial(self._look_back, 1),
            "page_down": partial(self._look_back, -1),
        }

    @property
    def page(self) -> Page:
        """The page on show, which may be an earlier one."""
        return self.recalled[1] if self.recalled else self._machine.page

    @property
    def pointing(self) -> bool:
        """Whether a program is waiting for the user to point at the tube."""
        return self._machine.waiting == "key" and not self._worker.busy

    def type(self, text: str) -> None:
        """Add characters to the line being typed."""
        self.recalled = None
        if self._worker.page_is_full and text == " " and not self.editor.text:
            self._worker.turn_page()
        else:
            self.editor.insert(to_ascii(text))
            self.pass_keys_on()

    def click(self) -> None:
        """The tube was clicked, at the machine's `pointer`."""
        machine = self._machine
        if self.pointing or self._worker.listening:
            self.type(" ")
        elif machine.plotter and machine.waiting == "line" and not self._worker.busy:
            # Some programs ask for the plotter's pen to be moved by hand, and then for Return.
            self._worker.submit(partial(machine.point_at, *machine.pointer))

    def pass_keys_on(self) -> None:
        """What was typed ahead goes to a program that wants single keys, and the reverse."""
        worker, editor = self._worker, self.editor
        if editor.text and worker.listening:
            worker.press(editor.text)
            editor.replace("")
        elif editor.text and self.pointing:
            worker.submit(partial(self._machine.enter, editor.text[0]))
            editor.replace(editor.text[1:])
        elif worker.queued and not worker.busy and self._machine.waiting != "interrupt":
            left_over, worker.queued = worker.queued + editor.text, ""
            editor.replace("")
            self.paste(left_over)

    def _rub_out(self) -> None:
        if self.pointing or self._worker.listening:
            self.editor.insert("\x7f")
            self.pass_keys_on()
        else:
            self.editor.rub_out()

    def paste(self, text: str) -> None:
        """Enter each whole line of the text, and leave the rest in the editor."""
        *lines, rest = re.split("\r\n?|\n", to_ascii(text).replace("\t", " ").replace("\0", ""))
        for line in lines:
            self.editor.insert(line)
            self._worker.submit(partial(self._obey, self.editor.take()))
        self.editor.insert(rest)

    def stop_and(self, job: Callable[[], object]) -> None:
        """Stop whatever is running, and then do this."""
        self.recalled, self.numbering = None, False
        self._worker.clear_messages()
        if self._worker.busy:
            self._worker.interrupt()
        self._worker.submit(job)

    def _obey(self, line: str) -> None:
        """Give a typed line to the machine. This runs on the machine's thread."""
        machine, report = self._machine, self._worker.report
        is_command = machine.waiting not in ("line", "key")
        if is_command and (_RUN.match(line) or report.on_menu):
            # The line itself will be the next item on the page.
            report.restart(len(machine.page) + 1)
        at_risk = machine.listing() if is_command and machine.unsaved and _OLD.match(line) else ""
        machine.enter(line)
        if at_risk and not machine.unsaved:
            self._files.keep_listing(at_risk)
        if hint := hint_after(machine, line, was_answer=not is_command):
            self._worker.tell(hint)
        elif machine.unsaved and not (machine.waiting or self._worker.messages):
            self._worker.tell(how_to_save(machine))

    def _make_copy(self) -> None:
        self._worker.clear_messages()
        self._files.save_copy(self.page.copy())

    def _enter(self) -> None:
        if self.recalled:
            self.recalled = None
            return
        if self._worker.page_is_full and not self.editor.text:
            self._worker.turn_page()
            return
        if self._worker.listening:
            self.type("\r")
            return
        line = self.editor.take()
        self._worker.clear_messages()
        numbered = re.fullmatch(r" *(\d{1,5})(?!\d)(.*)", line, re.DOTALL)
        if self.numbering and numbered and not numbered[2].strip():
            # A number alone would delete that line.
            self.numbering = False
            return
        self._worker.submit(partial(self._obey, line))
        self.numbering &= bool(numbered)
        if self.numbering and numbered:
            self.editor.replace(f"{min(int(numbered[1]) + 10, LAST_LINE)} ")

    def _page(self) -> None:
        if self.recalled:
            self.recalled = None
        else:
            self._worker.turn_page()

    def _break(self) -> None:
        if self.recalled:
            self.recalled = None
        elif self._worker.busy or self._machine.waiting:
            self._worker.interrupt()
            self._worker.clear_messages()
            self._worker.tell(
                "Stopped. RUN starts it again, and DELETE ALL makes room for a new program."
                " AUTO LOAD (Ctrl+A) goes to the tape's menu."
            )

    def _rewind(self) -> None:
        self._machine.internal_drive.find(0)
        self._worker.tell("The tape is rewound.")

    def _toggle_numbering(self) -> None:
        self.numbering = not self.numbering
        typed = self.editor.text.strip()
        if self.numbering and (not typed or typed.isdigit()):
            last = max(self._machine.line_numbers, default=90)
            self.editor.replace(f"{typed or last - last % 10 + 10} ")

    def _toggle_speed(self) -> None:
        authentic = self._worker.toggle_speed()
        self._worker.clear_messages()
        self._worker.tell("Speed: that of the real machine." if authentic else "Speed: fast.")

    def _recall(self, after: int) -> None:
        typed = re.match(r" *(\d{1,5})", self.editor.text)
        wanted = int(typed[1]) + after if typed else 0
        if after or not typed:
            wanted = next((n for n in self._machine.line_numbers if n >= wanted), 0)
        if text := self._machine.line_text(wanted):
            self.editor.replace(text)
        else:
            self._worker.explain("Type the number of a line in the program, then RECALL LINE.")

    def _reprint(self) -> None:
        self._worker.submit(partial(self._machine.show, visible(self.editor.text) + "\r"))

    def _look_back(self, pages: int) -> None:
        if pages < 0 and not self.recalled and self._worker.page_is_full:
            self._worker.turn_page()
        earlier = list(self._worker.earlier_pages)
        back = min((self.recalled[0] if self.recalled else 0) + pages, len(earlier))
        self.recalled = (back, earlier[-back]) if back > 0 else None
