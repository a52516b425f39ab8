"""The world outside the machine."""

from .display_list import Page


class Operator:
    """Hears what the machine does. This one ignores it all, and turns a full page at once."""

    def show(self, text: str) -> None:
        """The tube was sent this text."""

    def explain(self, text: str) -> None:
        """Something the 4051 would not have printed, such as the cause of an error."""

    def erased(self, page: Page) -> None:
        """This page has just left the tube."""

    def page_full(self) -> None:
        """Return when the page may be erased."""

    def copy(self, page: Page) -> None:
        """COPY asks for a hard copy."""

    def bell(self) -> None:
        """Control-G."""

    def spend(self, seconds: float) -> None:
        """The real machine would have taken this long."""
