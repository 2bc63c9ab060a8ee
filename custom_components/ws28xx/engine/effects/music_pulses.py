"""Music pulses."""

import numpy as np

from ..arrays import Colors, Floats
from ..show import Flow
from ._effect import Kind, effect
from ._frame import Frame
from ._music import resting
from ._shapes import polar, unit

_CROSSING_S = 0.9


def _distances(frame: Frame) -> tuple[Floats, float]:
    """Measure from 0 in the middle to 1 at the ends, and give the width of a pulse's front."""
    away = np.abs(frame.x * 2 - 1) if frame.cloud or frame.height == 1 else polar(frame)[0]
    return away, min(max(2 / max(frame.width, frame.height), 0.04), 0.2)


@effect("Music pulses", Kind.MUSIC, intensity="Trail", palette="Neon", flow=Flow.FROM_THE_MIDDLE)
@resting
def music_pulses(frame: Frame) -> Colors:
    """Send a pulse outwards from the middle on each beat, each in a new colour."""
    away, edge = frame.keep(_distances)
    sound, trail = frame.sound, 2 * edge + 0.04 + 0.35 * frame.intensity
    colors = frame.wheel(away * 0.3 + frame.phase(30)) * np.float32(0.1 + 0.12 * sound.level)
    for back, age_s in enumerate(sound.since_beats(4)):
        behind = edge + 0.02 + age_s / _CROSSING_S - away
        if age_s < (1 + trail) * _CROSSING_S:
            glow = unit(np.minimum(behind / edge, 1 - (behind - edge) / trail))
            colors = np.maximum(colors, frame.wheel((sound.beat_count - back) * 0.17 % 1) * glow)
    return colors
