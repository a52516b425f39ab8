"""The 4907 disk, kept as a folder on the computer. docs/disk.md gives its layout."""

from .drive import Disk, fitted_disk, reset_disk

__all__ = ["Disk", "fitted_disk", "reset_disk"]
