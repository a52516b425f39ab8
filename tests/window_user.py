"""Someone at the real window, on SDL's dummy driver, who posts events."""

import time

import pygame

from tek4051.cartridge.base import Cartridge
from tek4051.cartridge.mounting import mount
from tek4051.devices.display_list import Caption, Label
from tek4051.window.app import App
from tek4051.window.worker import Worker

CTRL = pygame.KMOD_CTRL


def post(kind, **fields):
    pygame.event.post(pygame.event.Event(kind, **fields))


def post_text(text):
    for character in text:
        key = pygame.K_RETURN if character == "\n" else ord(character.lower())
        post(pygame.KEYDOWN, key=key, mod=0, unicode=character)


class User:
    def __init__(self, **equipment):
        self.worker = Worker(**equipment)
        self.machine = self.worker.machine
        self.machine.internal_drive.insert(mount("ges7"))
        self.machine.external_drive.insert(Cartridge("blank"))
        self.app = App(self.worker)

    def wait(self, until=None):
        deadline = time.monotonic() + 20
        self.app.tick()
        while not (until() if until else not self.worker.busy):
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
    def numbers(self):
        return self.machine.state.variables.numbers

    def pixels(self):
        """Red, green and blue, each by column and row."""
        return pygame.surfarray.array3d(self.app.tube_surface).transpose(2, 0, 1).astype(int)
