"""The statements of the 4907 disk. PRINT, INPUT, READ and WRITE reach it through `#n`."""

from dataclasses import replace

from ..cartridge.listing import listing_from
from ..devices import bus as addresses
from ..devices.bus import TUBE, Address, checked_file_number
from ..devices.disk import Disk, fitted_disk
from ..devices.disk.files import MOST_RECORDS, DiskFile, lines_of, with_attributes
from ..devices.disk.names import DISK_ERROR
from ..devices.disk.status import date_of
from ..devices.disk.volume import LARGEST_FILE
from ..runtime.arguments import Argument, Reference
from ..runtime.arithmetic import whole
from ..runtime.errors import BasicError
from .editing import Editing, Fetched
from .parts import Handlers, Parts


def give_status(target: Argument, status: str) -> None:
    """Programs often pass a string too short for the message, or "" if they do not want it."""
    if not target.is_string:
        raise BasicError(12, "the status message needs a string variable")
    if isinstance(target, Reference):
        target.store(status[: target.capacity])


def _option(operands: tuple[str | float, ...]) -> tuple[str, tuple[float, ...]]:
    """The optional string that follows a file's name, in capitals, and the numbers after it."""
    letters = "".join(each for each in operands if isinstance(each, str))
    return letters.strip().upper(), tuple(each for each in operands if not isinstance(each, str))


class DiskStatements:
    """The disk's statements. Each `do_` method obeys the statement of its name."""

    def __init__(self, parts: Parts) -> None:
        self._state, self._bus, self._operator = parts.state, parts.bus, parts.operator
        self._editing = Editing(parts)

    def handlers(self) -> Handlers:
        """The methods, by kind of statement."""
        return {
            "unit": self.do_unit,
            "create": self.do_create,
            "open": self.do_open,
            "assign": self.do_assign,
            "directory": self.do_directory,
            "copy_file": self.do_copy,
            "kill_file": self.do_kill,
            "save_file": self.do_save,
            "old_file": self.do_old,
            "append_file": self.do_append,
        }

    @property
    def _disk(self) -> Disk:
        return fitted_disk(self._bus)

    def do_unit(self, unit: float) -> None:
        self._disk.unit = self._disk.checked_unit(whole(unit))

    def do_create(self, identifier: str, *operands: str | float) -> None:
        disk, (letters, sizes) = self._disk, _option(operands)
        attributes, (count, length) = with_attributes(letters), map(whole, sizes)
        most = MOST_RECORDS if length else LARGEST_FILE
        if not (0 <= count <= most and 0 <= length <= LARGEST_FILE // max(count, 1)):
            limit = f"at most {MOST_RECORDS} records and {LARGEST_FILE >> 20} MB"
            raise BasicError(DISK_ERROR, f"CREATE takes a count and a record length: {limit}")
        volume, name = disk.volume(), disk.name(identifier)
        if volume.holds(name):
            raise BasicError(DISK_ERROR, f"the disk has {name[-1]} already; KILL deletes a file")
        volume.write(name, DiskFile(attributes, length, count * max(length, 1)))

    def do_open(self, identifier: Argument, *operands: Argument) -> None:
        disk, (*group, number, access, status) = self._disk, operands
        if number.cells is not None:
            raise BasicError(27)
        file_number = checked_file_number(float(number.value))
        letter, text = str(access.value).strip().upper()[:1], str(identifier.value)
        if letter not in ("R", "F", "U"):
            raise BasicError(DISK_ERROR, 'the access is "R" to read, "F" for full or "U" to update')
        if group and str(group[0].value).strip().upper()[:1] != "G":
            raise BasicError(DISK_ERROR, 'only "G", for a group of files, can follow the name')
        volume = disk.volume()
        names = volume.matches(disk.pattern(text)) if group else [disk.name(text)]
        if letter == "F" and not group and not volume.holds(names[0]):
            # A real 4907 needs CREATE first, but some programs ran on disks that had their files.
            volume.write(names[0], DiskFile())
        give_status(status, disk.open(file_number, volume, names, letter))

    def do_assign(self, identifier: str, *strings: str) -> None:
        disk, volume = self._disk, self._disk.volume()
        for name in volume.matches(disk.pattern(identifier)) or [disk.name(identifier)]:
            disk.require_closed(volume, name)
            file = volume.read(name)
            changed = replace(file, attributes=with_attributes(strings[-1], file.attributes))
            if changed.is_binary != file.is_binary and any(file.records):
                raise BasicError(DISK_ERROR, f"{name[-1]} holds data, so its type cannot change")
            volume.write(name, changed)

    def do_directory(self, address: Address | None, detail: float = 0, pattern: str = "#") -> None:
        disk, volume = self._disk, self._disk.volume()
        device, secondary = self._bus.reach(address, TUBE, addresses.PRINT)
        if whole(detail) not in (0, 1, 2):
            raise BasicError(DISK_ERROR, "DIRECTORY takes 0 for names, 1 for dates or 2 for all")
        names = volume.matches(disk.pattern(pattern))
        for name in names:
            line = "/".join(name)
            if whole(detail) == 1:
                line = f"{line:<40} {date_of(volume.altered(name))}"
            elif whole(detail) == 2:
                try:
                    line = disk.status_of(volume, name)
                except BasicError as damage:
                    self._operator.explain(str(damage))
            device.send(secondary, f"{line}\r".replace("\r", self._bus.status.line_ending))
        if not names:
            self._operator.explain(f"No file matches on the disk, which is {volume.folder}")

    def do_copy(self, old: str, from_unit: float, new: str, to_unit: float) -> None:
        disk = self._disk
        source, target = disk.volume(whole(from_unit)), disk.volume(whole(to_unit))
        for name, new_name in disk.transfers(source, old, target, new):
            target.write(new_name, disk.contents(source, name))

    def do_kill(self, identifier: str, password: str = "") -> None:
        disk, volume = self._disk, self._disk.volume()
        for name in volume.matches(disk.pattern(identifier)):
            if not disk.open_files(volume, name):
                volume.delete(name)

    def do_save(self, identifier: str, *operands: str | float) -> None:
        disk, span = self._disk, tuple(map(int, _option(operands)[1]))
        volume, name = disk.volume(), disk.name(identifier)
        lines = self._editing.program_text(span)
        disk.require_closed(volume, name)
        before = volume.read(name) if volume.holds(name) else DiskFile()
        if before.is_binary or before.record_length:
            if any(before.records):
                raise BasicError(DISK_ERROR, f"{name[-1]} holds data; KILL it, or use another name")
            before = DiskFile()
        if not lines and not span:
            raise BasicError(59, "there is no program in memory to save")
        # A binary program is kept as its listing too, so that any editor can read it.
        records = [lines_of("".join(f"{line}\r" for line in lines))]
        volume.write(name, replace(before, secret=disk.next_is_secret, records=records))
        disk.next_is_secret = False
        if not span:
            self._state.program.edited = False
        if self._state.line is None:
            self._operator.explain(
                f'Saved as {volume.path_of(name)}. OLD "{identifier}" loads it again.'
            )

    def _fetch(self, identifier: str) -> Fetched:
        disk = self._disk
        volume, name = disk.volume(), disk.name(identifier)
        file, source = disk.contents(volume, name), str(volume.path_of(name))
        text = "" if file.is_binary else file.text
        listing = listing_from(text, source, self._state.model, self._operator.explain)
        if not listing.lines:
            raise BasicError(59, f"{source} holds no program")
        return Fetched(listing.lines, file.secret, listing.error)

    def do_old(self, identifier: str, kind: str = "") -> int:
        return self._editing.load(self._fetch(identifier))

    def do_append(self, identifier: str, *operands: str | float) -> None:
        target, *step = _option(operands)[1]
        self._editing.insert(lambda: self._fetch(identifier), int(target), *step)
