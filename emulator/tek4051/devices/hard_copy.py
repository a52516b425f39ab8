"""Hard copies: a page as pixels, PNG or SVG, and the plotter's sheet as SVG."""

import re
import struct
import zlib
from collections.abc import Iterable
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from ..host.outputs import write_output
from .display_list import CELL_WIDTH, HEIGHT, WIDTH, Beam, Caption, Item, Label, Page, Stroke
from .font import dots_of, lines_of
from .plotter import SHEET_HEIGHT, SHEET_WIDTH, Lettering, PenStroke

MARGIN = 16
GLASS, PHOSPHOR = (6, 22, 12), (120, 255, 150)
# Option 31's tube shows refresh objects in orange.
BRIGHT, REFRESH = (190, 255, 200), (255, 150, 70)
_SVG = '<svg xmlns="http://www.w3.org/2000/svg" xml:space="preserve" font-family="monospace" '
_STROKES_AT_ONCE = 4096


Colour = tuple[int, int, int]
Line = tuple[float, float, float, float]


def _by_beam(items: Iterable[Item]) -> dict[Beam, list[Stroke | Label | Caption]]:
    """The items under each setting of the beam, the brightest last."""
    groups: dict[Beam, list[Stroke | Label | Caption]] = {Beam(): []}
    group = groups[Beam()]
    for item in items:
        if isinstance(item, Beam):
            group = groups.setdefault(item, [])
        else:
            group.append(item)
    return dict(sorted(groups.items()))


def _lines(items: list[Stroke | Label | Caption]) -> list[Line]:
    captions = dict.fromkeys(item for item in items if isinstance(item, Caption))
    strokes: list[Line] = [item for item in items if isinstance(item, Stroke)]
    return strokes + [line for caption in captions for line in lines_of(caption)]


def _traced(items: list[Stroke | Label | Caption], fineness: int) -> NDArray[np.bool_]:
    """The points that the beam's centre passes, in rows from the top."""
    margin = MARGIN * fineness
    lit = np.zeros((HEIGHT * fineness + 2 * margin, WIDTH * fineness + 2 * margin), dtype=bool)
    lines = np.rint(np.array(_lines(items)).reshape(-1, 4)).astype(int) + margin
    at_once = _STROKES_AT_ONCE // fineness
    for start in range(0, len(lines), at_once):
        x0, y0, x1, y1 = lines[start : start + at_once].T
        counts = np.maximum(abs(x1 - x0), abs(y1 - y0)) + 1
        owner = np.repeat(np.arange(len(counts)), counts)
        steps = np.arange(counts.sum()) - (np.cumsum(counts) - counts)[owner]
        along = steps / np.maximum(counts - 1, 1)[owner]
        x, y = (
            np.rint(a[owner] + (b - a)[owner] * along).astype(int) for a, b in [(x0, x1), (y0, y1)]
        )
        # The top of a character on the highest line can pass the margin.
        lit[np.minimum(y, len(lit) - 1), x] = True
        # A stroke of no length is a plotted dot, as large as those of the characters.
        for dx, dy in (0, 1), (1, 0), (1, 1):
            lit[y0[counts == 1] + dy, x0[counts == 1] + dx] = True
    for label in {item for item in items if isinstance(item, Label)}:
        for index, character in enumerate(label.text):
            for dx, dy in dots_of(character):
                row, column = label.y + dy + MARGIN, label.x + index * CELL_WIDTH + dx + MARGIN
                lit[row : row + 2, column : column + 2] = True
    return lit[::-1]


def _widened(lit: NDArray[np.bool_], width: int) -> NDArray[np.bool_]:
    for step in range(width - 1):
        near, far = (np.s_[1:], np.s_[:-1]) if step % 2 else (np.s_[:-1], np.s_[1:])
        lit[near] |= lit[far]
        lit[:, near] |= lit[:, far]
    return lit


def _layers(page: Page) -> list[tuple[list[Stroke | Label | Caption], Colour, int]]:
    """Items, their colour and their width in points, in the order of painting."""
    layers = [
        (items, colours[beam.bright], 1 if page.fineness == 1 else 4 - beam.focused)
        for shown, colours in [(page, (PHOSPHOR, BRIGHT)), (page.refreshed(), (REFRESH, REFRESH))]
        for beam, items in _by_beam(shown).items()
    ]
    return [layer for layer in layers if layer[0]] or layers[:1]


def pixels(page: Page) -> NDArray[np.uint8]:
    """The page as rows of red, green and blue, one pixel to a tube point, with a margin."""
    # First each pixel is a place in the palette: its lit neighbours, or 5 and up for a layer.
    palette = [GLASS + np.subtract(PHOSPHOR, GLASS) * 0.13 * count for count in range(5)]
    shades = None
    for items, colour, width in _layers(page):
        lit = _widened(_traced(items, page.fineness), width)
        if shades is None:
            padded = np.pad(lit, 1).view(np.uint8)
            shades = padded[:-2, 1:-1] + padded[2:, 1:-1] + padded[1:-1, :-2] + padded[1:-1, 2:]
            shades *= colour != REFRESH
        shades[lit] = len(palette)
        palette.append(np.array(colour))
    image: NDArray[np.uint8] = np.array(palette).astype(np.uint8)[shades]
    return image


def png(page: Page) -> bytes:
    """A page as a PNG file. It is encoded here so that a headless run needs no pygame."""
    image = pixels(page)
    height, width, _ = image.shape
    rows = np.insert(image.reshape(height, -1), 0, 0, axis=1)
    chunks = (
        b"IHDR" + struct.pack(">IIBBBBB", width, height, 8, 2, 0, 0, 0),
        b"IDAT" + zlib.compress(rows.tobytes()),
        b"IEND",
    )
    framed = ((len(c) - 4).to_bytes(4) + c + zlib.crc32(c).to_bytes(4) for c in chunks)
    return b"\x89PNG\r\n\x1a\n" + b"".join(framed)


def _text(x_step: float, text: str, attributes: str) -> str:
    """Each character is placed on its own, so that any monospaced font keeps the columns."""
    text = re.sub(r"[\0-\x1f\x7f-\x9f]", "?", text)
    places = " ".join(f"{index * x_step:g}" for index in range(len(text)))
    escaped = text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
    return f'<text {attributes} x="{places}">{escaped}</text>'


def _path(strokes: Iterable[tuple[float, ...]], height: float, attributes: str) -> str:
    steps = "".join(f"M{x0:g} {height - y0:g}L{x1:g} {height - y1:g}" for x0, y0, x1, y1 in strokes)
    return f'<path fill="none" stroke-linecap="round" {attributes} d="{steps}"/>'


def svg(page: Page) -> str:
    """A page as an SVG document."""
    width, height, margin, top = (
        page.fineness * points
        for points in (WIDTH + 2 * MARGIN, HEIGHT + 2 * MARGIN, MARGIN, HEIGHT)
    )
    parts = [
        f'{_SVG}font-size="21" fill="rgb{PHOSPHOR}" width="{width // page.fineness}"'
        f' height="{height // page.fineness}" viewBox="{-margin} {-margin} {width} {height}">',
        f'<rect x="{-margin}" y="{-margin}" width="{width}" height="{height}" fill="rgb{GLASS}"/>',
    ]
    for items, colour, points in _layers(page):
        pen = f'stroke="rgb{colour}" stroke-width="{points + 0.5}"'
        parts.append(_path(_lines(items), top, pen))
        for item in items:
            if not isinstance(item, Stroke):
                parts.append(_words(item, top))
    return "\n".join([*parts, "</svg>\n"])


def _words(item: Label | Caption, top: int) -> str:
    place = f'transform="translate({item.x} {top - item.y - 2})"'
    if isinstance(item, Label):
        return _text(CELL_WIDTH, item.text, place)
    # Unseen over its strokes, to be searched for and copied. Some viewers ignore a text's opacity.
    unseen = f'font-size="{item.cell.height}" fill="none" pointer-events="all"'
    return _text(item.cell.width, item.text, f"{place} {unseen}")


def sheet_svg(sheet: list[PenStroke | Lettering]) -> str:
    """The plotter's sheet as an SVG document, 15 by 10 inches."""
    strokes = (item for item in sheet if isinstance(item, PenStroke))
    parts = [
        f'{_SVG}font-size="16" width="15in" height="10in"'
        f' viewBox="0 0 {SHEET_WIDTH:g} {SHEET_HEIGHT:g}">',
        f'<rect width="{SHEET_WIDTH:g}" height="{SHEET_HEIGHT:g}" fill="white"/>',
        _path(strokes, SHEET_HEIGHT, 'stroke="black" stroke-width="0.15"'),
    ]
    for x, y, text, (width, height), degrees in (i for i in sheet if isinstance(i, Lettering)):
        place = f"translate({x:g} {SHEET_HEIGHT - y:g}) rotate({-degrees + 0:g})"
        parts.append(_text(10, text, f'transform="{place} scale({width / 10:g} {height / 18:g})"'))
    return "\n".join([*parts, "</svg>\n"])


def save_picture(page: Page, path: str | Path) -> None:
    """Write a page as SVG if the name ends in `.svg`, else as PNG."""
    write_output(path, svg(page).encode() if str(path).lower().endswith(".svg") else png(page))
