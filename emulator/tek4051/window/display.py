"""The system's side of the window: its pixels, the clipboard, and the loss of the screen."""

import ctypes
import os
from collections.abc import Callable
from contextlib import suppress
from typing import Any

import pygame

from ..host.text import decode
from .canvas import CABINET_SIZE

_UTF_8_TEXT = "text/plain;charset=utf-8"


class NoDisplay(Exception):
    """There is no screen to open a window on."""


class _PublicWindow:
    """The window that pygame-ce provides."""

    def __init__(self, size: tuple[int, int]) -> None:
        kind: Any = vars(pygame)["Window"]
        self.window = kind("tek4051", size, resizable=True, allow_high_dpi=True)

    def pixels(self) -> tuple[int, int]:
        width, height = self.window.get_surface().get_size()
        return width, height

    def show(self, surface: pygame.Surface) -> None:
        self.window.get_surface().blit(surface, (0, 0))
        self.window.flip()

    def close(self) -> None:
        self.window.destroy()


class _RenderedWindow:
    """pygame itself has no public way to a dense screen's own pixels."""

    def __init__(self, size: tuple[int, int]) -> None:
        from pygame._sdl2 import video

        self._video: Any = video
        # Its clipboard works only once its own window exists.
        pygame.display.set_mode((1, 1), pygame.HIDDEN)
        self.window = self._video.Window("tek4051", size, resizable=True, allow_highdpi=True)
        self._renderer = self._video.Renderer(self.window, accelerated=0)
        self._texture: Any = None

    def pixels(self) -> tuple[int, int]:
        self._renderer.set_viewport(None)
        width, height = self._renderer.get_viewport().size
        return width, height

    def show(self, surface: pygame.Surface) -> None:
        if self._texture is None or self._texture.get_rect().size != surface.get_size():
            self._texture = self._video.Texture(self._renderer, surface.get_size(), streaming=True)
            self._texture.blend_mode = 0
        self._texture.update(surface)
        self._texture.draw()
        self._renderer.present()

    def close(self) -> None:
        del self._texture, self._renderer
        self.window.destroy()


class Display:
    """A window with a surface of one pixel for each of the screen's, however dense that is."""

    def __init__(self) -> None:
        try:
            pygame.display.init()
            self.driver = pygame.display.get_driver()
            unseen = self.driver in ("offscreen", "dummy")
            if unseen and not os.environ.get("SDL_VIDEODRIVER"):
                raise NoDisplay
            width, height = pygame.display.get_desktop_sizes()[0]
            fit = min(0.95 * width / CABINET_SIZE[0], 0.9 * height / CABINET_SIZE[1])
            fit = min(fit, 1) if fit < 1.6 else int(fit * 2) / 2
            size = round(CABINET_SIZE[0] * fit), round(CABINET_SIZE[1] * fit)
            self._frame = (_PublicWindow if hasattr(pygame, "Window") else _RenderedWindow)(size)
        except (pygame.error, RuntimeError) as error:
            raise NoDisplay(error) from None
        self.window = self._frame.window
        pygame.font.init()
        pygame.key.set_repeat(400, 35)
        pygame.key.start_text_input()
        self._full_screen = False
        self._undo_handler: Callable[[], object] = bool
        self.surface = pygame.Surface((0, 0))
        self.resized()

    def when_lost(self, save_work: Callable[[], object]) -> None:
        """If the X server goes, Xlib ends the process on the spot. This is called just before."""
        if self.driver != "x11":
            return
        with suppress(OSError):
            set_handler = ctypes.CDLL("libX11.so.6").XSetIOErrorHandler
            set_handler.argtypes, set_handler.restype = [ctypes.c_void_p], ctypes.c_void_p
            self._handler = ctypes.CFUNCTYPE(None, ctypes.c_void_p)(lambda _: save_work())
            previous = set_handler(self._handler)
            self._undo_handler = lambda: set_handler(previous)

    def resized(self) -> bool:
        """Make the surface the window's size, and say whether it had to change."""
        size = self._frame.pixels()
        if size == self.surface.get_size():
            return False
        self.surface = pygame.Surface(size, depth=32)
        return True

    def present(self) -> None:
        """Show what has been drawn on the surface."""
        self._frame.show(self.surface)

    def pixel(self, position: tuple[int, int]) -> tuple[float, float]:
        """The pixel of the surface that lies under a position of the mouse."""
        density = self.surface.get_width() / max(list(self.window.size)[0], 1)
        return position[0] * density, position[1] * density

    def toggle_full_screen(self) -> None:
        """F11."""
        self._full_screen = not self._full_screen
        if self._full_screen:
            self.window.set_fullscreen(desktop=True)
        else:
            self.window.set_windowed()

    def clipboard(self) -> str:
        """The text on the clipboard, if there is any."""
        try:
            if hasattr(pygame.scrap, "get_text"):
                return str(pygame.scrap.get_text())
            pygame.scrap.init()
            kinds = (_UTF_8_TEXT, pygame.SCRAP_TEXT)
            return decode(next((data for kind in kinds if (data := pygame.scrap.get(kind))), b""))
        except pygame.error:
            return ""

    def set_clipboard(self, text: str) -> bool:
        """Put text on the clipboard, and say whether that could be done."""
        try:
            if hasattr(pygame.scrap, "put_text"):
                pygame.scrap.put_text(text)
            else:
                pygame.scrap.init()
                pygame.scrap.put(_UTF_8_TEXT, text.encode())
        except pygame.error:
            return False
        return True

    def close(self) -> None:
        """Close the window, and end pygame."""
        self._undo_handler()
        self._frame.close()
        pygame.quit()
