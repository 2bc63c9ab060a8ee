"""Short films of an effect, for the dashboard's gallery."""

import numpy as np

from ..engine.arrays import Bytes
from ..engine.color.mixer import SCREEN, mixer_for
from ..engine.effects import EFFECTS
from ..engine.pipeline.draw import Drawing, Surroundings
from ..engine.show import Picture

CLIP_FPS = 20
CLIP_S = 4
# An effect that runs once is shown over and over, at whatever pace fits this time.
_ONE_RUN_S, _PAUSE_S = 6, 2


def render_clip(
    picture: Picture, size: tuple[int, int], start_s: float, surroundings: Surroundings
) -> Bytes:
    """Give (frames, cells, 3) screen colours. An effect that stands still has one frame."""
    width, height = size
    drawing = Drawing(picture, mixer_for(SCREEN), width, height, surroundings=surroundings)
    runs_s = EFFECTS[picture.effect or ""].runs_s
    times = start_s + np.arange(1 if runs_s == 0 else CLIP_S * CLIP_FPS) / CLIP_FPS
    if runs_s:
        times = times % (_ONE_RUN_S + _PAUSE_S) / _ONE_RUN_S * runs_s / picture.rate
    frames = [np.broadcast_to(drawing.at(now_s), (3, width * height)).T for now_s in times.tolist()]
    return np.asarray(np.clip(frames, 0, 1) * 255 + 0.5, np.uint8)
