"""The world outside the machine."""

from collections.abc import Iterable, Sequence

from .display_list import Item, Page
from .key_script import KeyScript, Point


class Operator:
    """Hears what the machine does. This one ignores it all, and turns a full page at once."""

    # The keyboard's queue. The machine takes these characters as typed when it comes to rest.
    queued = ""
    # The rest of the key script, if one is being played.
    script: KeyScript | None = None

    def has_tablet(self) -> bool:
        """Whether there is someone to work a tablet, for a program that reads one."""
        return self.script is not None and isinstance(self.script.peek(), Point)

    @property
    def interrupted(self) -> bool:
        """Whether BREAK has been pressed, so that a long routine should return."""
        return False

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

    def pause(self, seconds: float) -> None:
        """Let this long pass, at any speed, if someone is watching."""

    def clock(self) -> float:
        """The time in seconds, by which objects blink."""
        return 0.0

    def glimpse(self, items: Sequence[Item], seconds: float) -> None:
        """The beam draws these for so long, and stores nothing."""

    def moving(self) -> None:
        """A refresh object has appeared or moved, which is meant to be seen at the real pace."""

    def sound(self, half_periods: Iterable[float]) -> None:
        """Sound the speaker, given the seconds from each of its flips to the next."""

    def typed(self, seconds: float) -> str | None:
        """The keys that are pressed within this time, or None if nobody is there to press one."""
        return None
