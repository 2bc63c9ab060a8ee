"""Sets a line of text in one of a few bitmap fonts.

They are X.Org's misc-fixed, which are in the public domain. devtools/fonts.py packs them.
"""

from functools import cache
from pathlib import Path
import unicodedata

import numpy as np
from numpy.typing import NDArray

FILE = Path(__file__).with_name("fonts.npz")
# By the rows that each is used from.
FONTS = {5: "4x6", 7: "5x7", 8: "5x8", 10: "6x10", 13: "6x13", 15: "9x15B"}
LEAST_ROWS = min(FONTS)

# Marks that were not joined to a letter, and characters that only steer others.
_UNSEEN = ("Mn", "Me", "Cf")
# What a phone's keyboard gives for signs that the fonts have.
_ALIKE = {"❤": "♥", "🎵": "♪", "🎶": "♫", "➡": "→", "⬅": "←", "⬆": "↑", "⬇": "↓"}


@cache
def _packed() -> dict[str, NDArray[np.generic]]:
    with np.load(FILE) as arrays:
        return dict(arrays)


def _inked(glyph: NDArray[np.bool_], axis: int) -> slice:
    lit = np.flatnonzero(glyph.any(axis=axis))
    return slice(lit[0], lit[-1] + 1)


class Font:
    """One font, with its letters as wide as their ink, and its digits all alike."""

    def __init__(self, rows: int) -> None:
        name = FONTS[rows]
        self.rows = rows
        self._glyphs = dict(zip(map(chr, _packed()["codes"]), _packed()[name], strict=True))
        self._digits = _inked(np.any([self._glyphs[digit] for digit in "0123456789"], axis=0), 0)
        # The rows that capitals and digits take up.
        self.capitals = _inked(self._glyphs["H"], 1)

    def _spelled(self, character: str) -> str:
        """Give a character, or else the nearest that the font has."""
        character = _ALIKE.get(character, character)
        # Five rows are too few for small letters. The capital of the sign for micro is mega's.
        if self.rows == LEAST_ROWS and character != "µ":
            character = character.upper()
        if character in self._glyphs:
            return character
        parts = unicodedata.normalize("NFKD", character)
        seen = [part for part in parts if unicodedata.category(part) not in _UNSEEN]
        return "".join(part if part in self._glyphs else "?" for part in seen)

    def _glyph(self, character: str) -> NDArray[np.bool_]:
        if character == " ":
            return np.zeros((self.rows, self.rows // 5), bool)
        glyph: NDArray[np.bool_] = self._glyphs[character].astype(bool)
        if glyph[self.rows :].any():
            # On five rows, there is none for a comma's tail.
            glyph = glyph[1:]
        return glyph[: self.rows, self._digits if character in "0123456789" else _inked(glyph, 0)]

    def line(self, text: str) -> NDArray[np.bool_]:
        """Give (rows, columns) of a text, with a dark column between its characters."""
        words = unicodedata.normalize("NFC", text).split()
        spelled = " ".join("".join(map(self._spelled, word)) for word in words).strip()
        glyphs = {character: self._glyph(character) for character in set(spelled)}
        gap = np.zeros((self.rows, 1), bool)
        return np.hstack([gap, *(part for c in spelled for part in (glyphs[c], gap))])[:, 1:-1]


font = cache(Font)
