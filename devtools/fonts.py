"""Pack the fonts for text on a matrix, from the misc-fixed fonts of Debian's xfonts-base."""

from pathlib import Path
import unicodedata

import numpy as np
from numpy.typing import NDArray
from PIL import Image, ImageDraw, ImageFont

from custom_components.ws28xx.engine.signs.fonts import FILE, FONTS

_FOLDER = Path("/usr/share/fonts/X11/misc")
# Latin with its accents, Greek and Cyrillic.
_LETTERS = ((0x21, 0x7E), (0xA1, 0xAC), (0xAE, 0x17F), (0x218, 0x21B), (0x384, 0x3CE))
_LETTERS_AND_CYRILLIC = (*_LETTERS, (0x400, 0x45F), (0x490, 0x491))
_SIGNS = "‐–—‘’‚“”„•…‰‹›€™←↑→↓−≈≠≤≥■♥♪♫"  # noqa: RUF001
# The smallest font's round digits are hard to tell apart. These have three bits for each row.
_SMALL_DIGITS = "75557 26227 71747 71717 55711 74717 74757 71122 75757 75717"
_MISSING = "\U000f0000"


def _drawn(name: str, characters: str) -> NDArray[np.bool_]:
    """Draw each character. One that the font lacks stays blank."""
    width, height = map(int, name.rstrip("B").split("x"))
    face = ImageFont.truetype(
        _FOLDER / f"{name}.pcf.gz", height, layout_engine=ImageFont.Layout.BASIC
    )

    def draw(character: str) -> NDArray[np.bool_]:
        sheet = Image.new("1", (width, height))
        ImageDraw.Draw(sheet).text((0, 0), character, fill=1, font=face)
        return np.array(sheet, np.uint8) > 0

    glyphs = np.array([draw(character) for character in characters])
    glyphs[(glyphs == draw(_MISSING)).all(axis=(1, 2))] = False
    return glyphs


def _glyphs(name: str, characters: str) -> NDArray[np.bool_]:
    """Fill a bold font's gaps from the regular one, and make its dots square."""
    own, regular = _drawn(name, characters), _drawn(name.rstrip("B"), characters)
    glyphs = np.where(own.any(axis=(1, 2), keepdims=True), own, regular)
    for at, character in enumerate(characters):
        # The font of 7 rows has no room for a capital's accent, so the small letter stands in.
        bare, small = unicodedata.normalize("NFD", character)[0], character.lower()
        if (
            bare != character
            and bare.isascii()
            and len(small) == 1
            and (glyphs[at] == glyphs[characters.index(bare)]).all()
        ):
            glyphs[at] = glyphs[characters.index(small)]
    if name == "4x6":
        for digit, bits in enumerate(_SMALL_DIGITS.split()):
            glyphs[characters.index(str(digit)), :5, :3] = [
                [int(row) & bit for bit in (4, 2, 1)] for row in bits
            ]
    # The fonts draw dots as small crosses, which on LEDs read as plus signs.
    top, *_, bottom = np.flatnonzero(glyphs[characters.index("H")].any(axis=1))
    dot, inset = 1 + (bottom - top > 7), (bottom - top) // 4
    for character, rows in {
        ".": [bottom + 1 - dot],
        ":": [top + inset, bottom + 1 - dot - inset],
    }.items():
        glyph = glyphs[characters.index(character)]
        glyph[:] = False
        for row in rows:
            glyph[row : row + dot, :dot] = True
    return glyphs


def main() -> None:
    """Replace the engine's file of fonts, with the characters that all of them have."""
    wanted = [code for first, last in _LETTERS_AND_CYRILLIC for code in range(first, last + 1)]
    characters = "".join(map(chr, wanted)) + _SIGNS
    fonts = {name: _glyphs(name, characters) for name in FONTS.values()}
    shared = np.all([glyphs.any(axis=(1, 2)) for glyphs in fonts.values()], axis=0)
    codes = np.array([*map(ord, characters)], np.uint32)[shared]
    fonts = {name: glyphs[shared] for name, glyphs in fonts.items()}
    print("Left out:", *np.array([*characters])[~shared])
    np.savez_compressed(FILE, allow_pickle=False, codes=codes, **fonts)
    print(f"Wrote {len(codes)} characters in {len(fonts)} fonts, {FILE.stat().st_size:,} bytes.")


if __name__ == "__main__":
    main()
