"""The status messages. Programs cut them up with SEG, so each field has a fixed place."""

from datetime import datetime

from .files import BLOCK_BYTES, DiskFile
from .names import Name

MONTHS = "JAN FEB MAR APR MAY JUN JUL AUG SEP OCT NOV DEC".split()
DISK_BYTES = 630_784


def spelled_time(moment: datetime) -> str:
    """As DD-MON-YY HH:MM:SS, whatever the computer's language is."""
    return f"{moment:%d}-{MONTHS[moment.month - 1]}-{moment:%y %H:%M:%S}"


def date_of(seconds: float) -> str:
    """A time stamp as the 4907 shows it, to the minute."""
    return spelled_time(datetime.fromtimestamp(max(seconds, 86400)))[:15]


def _laid_out(fields: dict[int, str]) -> str:
    """Each field starts at its place, counted from 1."""
    text = ""
    for place, field in fields.items():
        text = text.ljust(place - 1) + field
    return text


def file_status(name: Name, file: DiskFile, altered: float, times_open: int) -> str:
    """The status message of a file, as OPEN returns it."""
    kind, privacy, layout, compression = tuple(file.attributes)
    # The computer keeps one date for a file, which stands for all three.
    date = date_of(altered)
    return _laid_out(
        {
            1: f"ATR  {kind} {privacy} {layout}  {compression}",
            22: f"{file.room:9} ALLOC",
            42: f"{date} ALT\r",
            83: f"{file.used:9} USED",
            103: f"{date} USED\r",
            133: f"{times_open:3} OPEN",
            145: f"{file.record_length:9} REC LEN",
            165: f"{date} CREATED\r",
            189: "/".join(name) + "\r",
        }
    )


def device_status(label: tuple[str, str, float], used: int, files_open: int, reserved: bool) -> str:
    """The status message of a drive."""
    volume, owner, formatted = label
    return _laid_out(
        {
            1: "4907       DEV ID",
            23: f"{volume:10.10} VOL ID",
            43: f"{owner:24.24} OWNER\r",
            74: f"{max(DISK_BYTES - used, 0):9} FREE",
            91: f"{DISK_BYTES:9} SIZE",
            108: f"{0:9} LOST",
            122: f"{BLOCK_BYTES:8} BLK SIZE\r",
            140: f"{date_of(formatted)} FORMATTED",
            169: f"{files_open:3} FILES OPEN",
            186: "RESERVED\r" if reserved else "\r",
        }
    )
