"""The two ways in which a layer can lie on what is under it without hiding it."""

import numpy as np

from ...arrays import Colors
from ..fade import Fader

# Text dims what is around it by this much, or it could not be read.
_VEIL = 0.55


def _alone(fader: Fader, strip: Colors, now_s: float) -> tuple[Colors, float]:
    own = np.zeros_like(strip)
    still_for_s = fader.paint(own, now_s)
    return own[:, fader.where], still_for_s


def add(fader: Fader, strip: Colors, now_s: float) -> float:
    """Add a fader's light to the strip, as two lamps would. Return what `Fader.paint` does."""
    own, still_for_s = _alone(fader, strip, now_s)
    gamma = np.float32(fader.mixer.gamma)
    light = np.abs(own) ** gamma + np.abs(strip[:, fader.where]) ** gamma
    strip[:, fader.where] = np.minimum(light, 1) ** (1 / gamma)
    return still_for_s


def write_over(fader: Fader, strip: Colors, now_s: float) -> float:
    """Lay a fader's lit pixels over the strip, and dim the rest. Return likewise."""
    own, still_for_s = _alone(fader, strip, now_s)
    if cover := np.max(fader.cover_at(now_s)):
        hidden = np.where(own.any(axis=0), cover, cover * _VEIL)
        # In whole bytes, since dithering would speckle a dim ground as brightly as the letters.
        levels = fader.mixer.levels(strip[:, fader.where] * (1 - hidden)) + 0.1
        strip[:, fader.where] = own + fader.mixer.from_bytes(levels.astype(np.uint8))
    return still_for_s
