"""Someone at the real window, on SDL's dummy driver, who posts events."""

import time

import pygame

from tek4051.cartridge.base import Cartridge
from tek4051.cartridge.mounting import mount
from tek4051.devices.display_list import Caption, Label
from tek4051.window.app import App
from tek4051.window.worker import Worker

CTRL = pygame.KMOD_CTRL
CTRL_SHIFT = pygame.KMOD_CTRL | pygame.KMOD_SHIFT


def post(kind, **fields):
    pygame.event.post(pygame.event.Event(kind, **fields))


def post_text(text):
    for character in text:
        key = pygame.K_RETURN if character == "\n" else ord(character.lower())
        post(pygame.KEYDOWN, key=key, mod=0, unicode=character)
        post(pygame.KEYUP, key=key, mod=0)


class User:
    def __init__(self, app=None, **equipment):
        if app is None:
            worker = Worker(**equipment)
            worker.machine.internal_drive.insert(mount("ges7"))
            worker.machine.external_drive.insert(Cartridge("blank"))
            app = App(worker)
        self.app, self.worker, self.machine = app, app.worker, app.worker.machine

    def wait(self, until=None):
        deadline = time.monotonic() + 20
        self.app.tick()
        while not (until() if until else not self.app.busy):
            assert time.monotonic() < deadline, self.text
            time.sleep(0.002)
            self.app.tick()

    def type(self, text, until=None):
        post_text(text)
        self.wait(until)

    def press(self, key, mod=0, until=None):
        key = ord(key) if isinstance(key, str) else key
        post(pygame.KEYDOWN, key=key, mod=mod, unicode="")
        post(pygame.KEYUP, key=key, mod=mod)
        self.wait(until)

    def drop(self, path):
        post(pygame.DROPFILE, file=str(path))
        self.wait()

    def click(self, pixel):
        post(pygame.MOUSEBUTTONDOWN, button=pygame.BUTTON_LEFT, pos=pixel)
        self.wait()

    @property
    def text(self):
        return "".join(
            item.text for item in self.app.controls.page if isinstance(item, Label | Caption)
        )

    @property
    def hint(self):
        return "\n".join(message.text for message in self.app.status.hint())

    @property
    def dialog(self):
        return self.app.dialogs.shown

    @property
    def rows(self):
        return [" ".join(row.name.split()) for row in self.dialog.rows]

    def go_to(self, label):
        """In the Open dialog, press Tab until the place of this label is listed."""
        (place,) = (each.place for each in self.dialog.shortcuts if each.label == label)
        for _ in self.dialog.shortcuts:
            if self.dialog.place is not place:
                self.press(pygame.K_TAB)
        assert self.dialog.place is place

    @property
    def numbers(self):
        return self.machine.state.variables.numbers

    def pixels(self):
        """Red, green and blue, each by column and row."""
        return pygame.surfarray.array3d(self.app.tube_surface).transpose(2, 0, 1).astype(int)
