"""The 4907's controller: its units, the current library, and the nine file numbers."""

import os
from collections.abc import Iterator
from contextlib import ExitStack, suppress
from datetime import timedelta
from functools import cached_property
from pathlib import Path

from ...cartridge.listing import looks_like_listing
from ...runtime.errors import BasicError
from .. import bus
from .channel import Channel, OpenFile
from .files import DiskFile
from .names import DEFAULT_LIBRARY, DISK_ERROR, Name, Pattern, file_name
from .status import device_status, file_status
from .volume import Volume

_HIGHEST_UNIT = 255


def fitted_disk(interface: bus.Bus) -> "Disk":
    """The machine's disk. Without one, its statements are error 37."""
    disk = interface.devices.get(bus.DISK)
    if not isinstance(disk, Disk):
        raise BasicError(37)
    return disk


def reset_disk(interface: bus.Bus) -> None:
    """What INIT and DELETE ALL do to the disk, if it is fitted."""
    if isinstance(disk := interface.devices.get(bus.DISK), Disk):
        disk.unit, disk.library = 0, DEFAULT_LIBRARY
        disk.release()


class Disk(bus.FileStore):
    """With no folder it is a blank disk, which is thrown away when the machine is closed."""

    def __init__(self, folder: Path | None = None) -> None:
        self._folder = folder
        self._cleanup = ExitStack()
        self._volumes: dict[Path, Volume] = {}
        self.channels: dict[int, Channel] = {}
        self.dismounted: set[int] = set()
        self.reserved: set[int] = set()
        self.clock_offset = timedelta()
        self.next_is_secret = False
        # Counts every use, for the I/O lamp.
        self.operations = 0
        self.unit, self.library = 0, DEFAULT_LIBRARY

    @cached_property
    def folder(self) -> Path:
        """The disk's folder. If none was named, it is a temporary one."""
        if self._folder:
            return self._folder
        from tempfile import TemporaryDirectory

        return Path(self._cleanup.enter_context(TemporaryDirectory(prefix="tek4051-disk-")))

    @staticmethod
    def checked_unit(unit: int) -> int:
        """Return a unit's number, or raise error 18 if there is no such unit."""
        if not 0 <= unit <= _HIGHEST_UNIT:
            raise BasicError(18, f"the disk's units are numbered 0 to {_HIGHEST_UNIT}")
        return unit

    def volume(self, unit: int | None = None, own: bool = False) -> Volume:
        """The disk in a unit, by default the current one. With `own`, it is no other unit's."""
        unit = self.unit if unit is None else self.checked_unit(unit)
        self.operations += 1
        if unit in self.dismounted:
            raise BasicError(DISK_ERROR, f'unit {unit} needs CALL "MOUNT",{unit},A$ first')
        # Programs differ in which unit they expect, so all share a disk until one is given its own.
        folder = self.folder / f"unit-{unit}"
        if not (unit and (own or os.path.lexists(folder))):
            folder = self.folder
        return self._volumes.setdefault(folder, Volume(self.folder, folder))

    def name(self, identifier: str) -> Name:
        """The full name of a file, given relative to the current library."""
        return file_name(identifier, self.library)

    def pattern(self, identifier: str) -> Pattern:
        """A pattern of names, given relative to the current library."""
        return Pattern(identifier, self.library)

    def open_files(self, volume: Volume, name: Name | None = None) -> list[OpenFile]:
        """The files open on a volume, once for each file number; with `name`, only that file."""
        files = (channel.file for channel in self.channels.values())
        return [file for file in files if file.volume is volume and name in (None, file.name)]

    def contents(self, volume: Volume, name: Name) -> DiskFile:
        """A file as it is now, with whatever has been written to it since it was opened."""
        opened = self.open_files(volume, name)
        return opened[0].contents if opened else volume.read(name)

    def require_closed(self, volume: Volume, name: Name | None = None) -> None:
        """Raise error 61 if that file is open, or with no name, any file of the volume."""
        if opened := self.open_files(volume, name):
            raise BasicError(61, f"{opened[0].name[-1]} is open; CLOSE it first")

    def transfers(
        self, source: Volume, old: str, target: Volume, new: str
    ) -> Iterator[tuple[Name, Name]]:
        """For COPY and RENAME: each file that `old` matches, with its new name."""
        wanted, pattern = self.pattern(old), self.pattern(new)
        names = source.matches(wanted)
        if not names or len(names) > 1 and pattern.is_one_file:
            count = "more than one file" if names else "no file"
            raise BasicError(DISK_ERROR, f"{old!r} matches {count} on the disk")
        for name in names:
            new_name = file_name("@" + "/".join(pattern.applied_to(name, wanted)), "")
            if (target, new_name) == (source, name):
                cure = f"for a second disk, make the folder {self.folder / 'unit-1'}"
                raise BasicError(DISK_ERROR, f"{name[-1]} would take its own place; {cure}")
            self.require_closed(target, new_name)
            yield name, new_name

    def programs(self) -> list[tuple[str, int]]:
        """The listings on the current unit: the identifier to give OLD, and the size."""
        volume, found = self.volume(), []
        for name in volume.matches(self.pattern("@#")):
            with suppress(BasicError):
                file = self.contents(volume, name)
                if not file.is_binary and looks_like_listing(file.text.strip().split("\r")):
                    is_near = name == self.name(name[-1])
                    found.append((name[-1] if is_near else "@" + "/".join(name), file.used))
        return found

    def status_of(self, volume: Volume, name: Name) -> str:
        """A file's status message."""
        times_open = len(self.open_files(volume, name))
        return file_status(name, self.contents(volume, name), volume.altered(name), times_open)

    def status_of_unit(self, unit: int) -> str:
        """A unit's status message, with its free space."""
        volume, used = self.volume(unit), 0
        for name in volume.matches(self.pattern("@#")):
            # One damaged file must not keep the others from being used.
            with suppress(BasicError):
                used += self.contents(volume, name).room
        files_open = len(self.open_files(volume))
        return device_status(volume.label(), used, files_open, unit in self.reserved)

    def open(self, number: int, volume: Volume, names: list[Name], access: str) -> str:
        """Open the first of these files, and give its status. With none, the status is empty."""
        self.close_file(number)
        if not names:
            return ""
        name, *rest = names
        opened = self.open_files(volume, name)
        file = opened[0] if opened else OpenFile(volume, name, volume.read(name))
        if file.contents.secret:
            raise BasicError(38)
        self.channels[number] = Channel(number, file, access, rest)
        return self.status_of(volume, name)

    def file(self, number: int, record: int | None = None) -> Channel:
        self.operations += 1
        if number not in self.channels:
            raise BasicError(DISK_ERROR, f"disk file {number} is not open; OPEN it first")
        if record is not None:
            self.channels[number].seek(record)
        return self.channels[number]

    def close_file(self, number: int) -> None:
        """A file that cannot be stored stays open, so that CLOSE can be tried again."""
        if channel := self.channels.get(number):
            channel.end_here()
            channel.file.store()
            del self.channels[number]

    def keep_next_secret(self) -> None:
        self.next_is_secret = True

    def flush(self) -> None:
        for channel in self.channels.values():
            # CLOSE reports a failure. Reporting it here would repeat it after every line typed.
            with suppress(BasicError):
                channel.file.store()

    def release(self) -> None:
        with ExitStack() as pending:
            for number in list(self.channels):
                pending.callback(self.close_file, number)

    def close(self) -> None:
        """Switching off stores what was written, but does not cut a file at its pointer."""
        with self._cleanup, ExitStack() as pending:
            while self.channels:
                pending.callback(self.channels.popitem()[1].file.store)
