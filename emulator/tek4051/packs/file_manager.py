"""The File Manager pack: the routines that go with the 4907 disk."""

import re
from dataclasses import replace
from datetime import datetime

from ..devices.bus import DISK, checked_file_number
from ..devices.disk import Disk
from ..devices.disk.names import DISK_ERROR
from ..devices.disk.status import MONTHS, spelled_time
from ..devices.disk.volume import LARGEST_FILE
from ..runtime.arguments import Argument, Reference
from ..runtime.errors import BasicError
from ..statements.disk import give_status
from ..statements.parts import Parts
from .backpack import Pack

_LONGEST_LIBRARY = 21
_TIME = re.compile(r" *(\d\d?)-([A-Z]{3})-(\d\d) +(\d\d?):(\d\d)(?::(\d\d))? *")


def routines(parts: Parts) -> Pack:
    """The pack's routines, or none if the machine has no disk."""
    disk = parts.bus.devices.get(DISK)
    return _FileManager(disk, parts).routines() if isinstance(disk, Disk) else {}


class _FileManager:
    def __init__(self, disk: Disk, parts: Parts) -> None:
        self._disk, self._operator = disk, parts.operator

    def routines(self) -> Pack:
        return {
            "UNIT": self.choose_unit,
            "USERLIB": self.choose_library,
            "FMVALS": self.report_choices,
            "MOUNT": self.mount,
            "DISMOUNT": self.dismount,
            "DSTAT": self.report_unit,
            "DRES": self.reserve,
            "DREL": self.release,
            "FORMAT": self.format,
            "FFRMT": self.format,
            "FILE": self.report_file,
            "NEXT": self.open_next,
            "REWIND": self.rewind,
            "RENAME": self.rename,
            "SPACE": self.allocate,
            "TIME": self.report_time,
            "SETTIM": self.set_time,
        }

    def choose_unit(self, unit: int) -> None:
        self._disk.unit = self._disk.checked_unit(unit)

    def choose_library(self, library: str) -> None:
        if len(library) > _LONGEST_LIBRARY:
            raise BasicError(DISK_ERROR, f"USERLIB takes at most {_LONGEST_LIBRARY} characters")
        self._disk.library = library

    def report_choices(self, unit: Reference, library: Reference) -> None:
        unit.store(self._disk.unit)
        give_status(library, self._disk.library)

    def mount(self, unit: int, status: Argument) -> None:
        self._disk.dismounted.discard(unit)
        self.report_unit(unit, status)

    def dismount(self, unit: int) -> None:
        if unit not in self._disk.dismounted:
            self._disk.require_closed(self._disk.volume(unit))
            self._disk.dismounted.add(unit)

    def report_unit(self, unit: int, status: Argument) -> None:
        give_status(status, self._disk.status_of_unit(unit))

    def reserve(self, unit: int) -> None:
        self._disk.reserved.add(self._disk.checked_unit(unit))

    def release(self, unit: int) -> None:
        self._disk.reserved.discard(self._disk.checked_unit(unit))

    def format(
        self, unit: int, name: str, _a: float, _b: float, owner: str, _password: str, *_: float
    ) -> None:
        """The numbers tune the layout of a real disk, and mean nothing to a folder."""
        disk = self._disk
        if disk.checked_unit(unit) not in disk.reserved:
            raise BasicError(DISK_ERROR, f'formatting needs CALL "DRES",{unit} first')
        disk.dismounted.discard(unit)
        volume = disk.volume(unit, own=True)
        disk.require_closed(volume)
        if kept := volume.format(name, owner):
            self._operator.explain(f"Unit {unit} was formatted. What it held is now in {kept}")

    def report_file(self, unit: int, identifier: str, status: Argument) -> None:
        volume = self._disk.volume(unit)
        names = volume.matches(self._disk.pattern(identifier)) if identifier.strip() else []
        give_status(status, self._disk.status_of(volume, names[0]) if names else "")

    def open_next(self, number: float, status: Argument) -> None:
        file_number = checked_file_number(number)
        channel = self._disk.file(file_number)
        volume = channel.file.volume
        # The program may have killed some of the group since it was opened.
        names = [name for name in channel.rest_of_group if volume.holds(name)]
        give_status(status, self._disk.open(file_number, volume, names, channel.access))

    def rewind(self, number: float) -> None:
        if channel := self._disk.channels.get(checked_file_number(number)):
            channel.rewind()

    def rename(self, unit: int, old: str, new: str) -> None:
        volume = self._disk.volume(unit)
        for name, new_name in self._disk.transfers(volume, old, volume, new):
            self._disk.require_closed(volume, name)
            if volume.holds(new_name):
                raise BasicError(DISK_ERROR, f"the disk has {new_name[-1]} already")
            volume.rename(name, new_name)

    def allocate(self, number: float, size: int, used: Reference, allocated: Reference) -> None:
        file = self._disk.file(checked_file_number(number)).file
        size = min(max(size, 0), LARGEST_FILE)
        file.changed |= replace(file.contents, allocated=size).room != file.contents.room
        file.contents.allocated = size
        used.store(file.contents.used)
        allocated.store(file.contents.room)

    def report_time(self, time: Reference) -> None:
        self._disk.operations += 1
        give_status(time, spelled_time(datetime.now() + self._disk.clock_offset))

    def set_time(self, text: str) -> None:
        found = _TIME.fullmatch(text.upper())
        try:
            if not found:
                raise ValueError(text)
            day, year, hour, minute, second = (int(found[n] or 0) for n in (1, 3, 4, 5, 6))
            moment = datetime(2000 + year, MONTHS.index(found[2]) + 1, day, hour, minute, second)
        except ValueError:
            raise BasicError(18, 'a time is written as in "04-JUL-78 16:30:40"') from None
        self._disk.clock_offset = moment - datetime.now()
