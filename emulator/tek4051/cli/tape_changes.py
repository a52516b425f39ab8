"""The `tape` commands for a Flash Drive's stored changes, even when the card has gone."""

import argparse
import os
from collections.abc import Iterable
from pathlib import Path

from ..cartridge.base import Cartridge, CartridgeError
from ..cartridge.bundled import bundled_names
from ..cartridge.flash_drive import Card, FlashDrive
from ..cartridge.mounting import find_card
from ..cartridge.notices import Notifier, file_numbers, tape_command
from ..cartridge.stored_changes import REMOVED, StoredChanges, all_stored_changes, changes_made_at
from ..cartridge.tape_file import TapeCartridge
from .outcome import Refusal, remark, say

ByFolder = dict[str, StoredChanges]


def left_behind(name: str, likely_folders: Iterable[str] = ()) -> ByFolder:
    """The changes to a card that was at this path, if nothing is there now."""
    if name in ("data", *bundled_names()) or os.path.exists(name) or find_card(Path(name)):
        return {}
    return dict(changes_made_at(Path(name), likely_folders))


def open_all(name: str, left: ByFolder, notifier: Notifier) -> dict[str, Cartridge]:
    """Each folder's changed files, as a cartridge."""
    remark(
        f"{name} has gone, so these are only the files that were changed on it."
        f" {tape_command('carry', name, 'NEW')} applies them to the card at its new path."
    )
    parts = {}
    for folder, stored in left.items():
        tape = _open(stored, notifier)
        files = {number: file for number, file in tape.files.items() if file != REMOVED}
        parts[folder] = Cartridge(str(Path(name, folder)), files)
    return parts


def open_one(name: str, left: ByFolder, notifier: Notifier) -> Cartridge:
    """The changed files, if they are all in one folder."""
    if len(left) > 1:
        raise Refusal(f"name a folder, as in {name}/FOLDER. There are: {', '.join(left)}")
    (cartridge,) = open_all(name, left, notifier).values()
    return cartridge


def _open(stored: StoredChanges, notifier: Notifier) -> Cartridge:
    tape = TapeCartridge(stored.tape)
    notifier.report(tape)
    return tape


def show_all(options: argparse.Namespace, notifier: Notifier) -> None:
    """`tape changes`."""
    lines = []
    for stored in all_stored_changes():
        try:
            files = _open(stored, notifier).files
        except CartridgeError as error:
            remark(str(error))
            continue
        if origin := stored.origin():
            gone = "" if os.path.exists(origin.card) else " (the card has gone)"
            place = f"{origin.card / origin.folder}{gone}"
        else:
            place = f"{stored.label} (its path was not recorded; they are in {stored.tape})"
        lines += [f"{place}: {file_numbers(files)}"] if files else []
    say("\n".join(sorted(lines)) or "No Flash Drive has stored changes")


def _card_at(name: str) -> tuple[Card, str | None]:
    """A card, and the folder of it that is named, if one is."""
    place = find_card(Path(name))
    if place is None:
        raise Refusal(
            f"{name} is not a Flash Drive's folder or zip, and has no stored changes;"
            f" {tape_command('changes')} lists those that have"
        )
    card = Card(place[0])
    return card, None if place[1] is None else card.choose(place[1])


def _changes_to(name: str, likely_folders: Iterable[str] = ()) -> ByFolder:
    if left := left_behind(name, likely_folders):
        return left
    card, folder = _card_at(name)
    if folder is not None:
        return dict(changes_made_at(card.source / folder))
    return dict(changes_made_at(card.source, card.folders))


def discard(options: argparse.Namespace, notifier: Notifier) -> None:
    """`tape discard`."""
    name = options.tape
    if options.file is not None:
        if left_behind(name):
            raise Refusal(f"{name} has gone, so its changes can be discarded only whole")
        drive = FlashDrive(*_card_at(name))
        if drive.discard_change(options.file):
            say(f"file {options.file} of {drive.name} is as it is on the card")
        else:
            say(f"file {options.file} of {drive.name} has no change")
        # Mounted again, it reports the changes that remain.
        notifier.report(FlashDrive(drive.card, drive.place or None))
    elif gone := [stored.label for stored in _changes_to(name).values() if stored.discard()]:
        say(f"{name} is as it came: the changes to {', '.join(gone)} are gone")
    else:
        say(f"{name} has no changes")


def carry(options: argparse.Namespace, notifier: Notifier) -> None:
    """`tape carry`. The old path keeps its changes too, if there is still a card there."""
    card, within = _card_at(options.new)
    sources = _changes_to(options.old, card.folders)
    if not sources:
        raise Refusal(f"{options.old} has no changes")
    # Everything is checked before anything is written.
    moves = []
    for folder, stored in sources.items():
        place = "/".join(filter(None, [within, folder]))
        if place not in card.folders:
            raise Refusal(
                f"{options.new} has no folder for the changes to {stored.label}, so nothing was"
                " carried. Name one folder of each card, as in OLD/Games NEW/Games"
            )
        drive, changes = FlashDrive(card, place or None), _open(stored, notifier)
        if clashes := drive.clashes_with(changes):
            raise Refusal(
                f"{drive.name} has its own changes to {file_numbers(clashes)}; nothing was carried."
                f" {tape_command('discard', drive.name, '--file', str(clashes[0]))} drops one"
            )
        moves.append((stored, changes, drive))
    card_has_gone = bool(left_behind(options.old, card.folders))
    for stored, changes, drive in moves:
        drive.adopt(changes, stored.origin())
        drive.checkpoint()
        if card_has_gone:
            stored.discard()
    for _, _, drive in moves:
        notifier.report(FlashDrive(card, drive.place or None))
    say(f"{options.new} has the changes to {', '.join(stored.label for stored, _, _ in moves)}")
