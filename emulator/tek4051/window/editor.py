"""The line being typed. It reaches the tube, where nothing can be rubbed out, only at RETURN."""

from collections import deque

from ..language.parser import LONGEST_LINE


class LineEditor:
    def __init__(self) -> None:
        self.text = ""
        self.cursor = 0
        self._history: deque[str] = deque(maxlen=500)
        self._back = 0
        self._draft = ""

    def replace(self, text: str) -> None:
        self.text, self.cursor = text, len(text)

    def insert(self, text: str) -> None:
        text = text[: max(LONGEST_LINE - len(self.text), 0)]
        self.text = self.text[: self.cursor] + text + self.text[self.cursor :]
        self.cursor += len(text)

    def move(self, steps: int) -> None:
        self.cursor = max(0, min(self.cursor + steps, len(self.text)))

    def delete(self) -> None:
        self.text = self.text[: self.cursor] + self.text[self.cursor + 1 :]

    def rub_out(self) -> None:
        if self.cursor:
            self.move(-1)
            self.delete()

    def expand(self) -> None:
        self.insert(" ")
        self.move(-1)

    def compress(self) -> None:
        self.text = self.text[: self.cursor] + self.text[self.cursor :].lstrip(" ")

    def browse(self, steps_back: int) -> None:
        """Go through the lines typed before, and back to the one that was being typed."""
        if not self._back:
            self._draft = self.text
        self._back = max(0, min(self._back + steps_back, len(self._history)))
        self.replace(self._history[-self._back] if self._back else self._draft)

    def take(self) -> str:
        text, self._back = self.text, 0
        if text.strip() and (not self._history or self._history[-1] != text):
            self._history.append(text)
        self.replace("")
        return text
