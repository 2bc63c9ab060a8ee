"""Turns colours into light on one kind of strip, and that light into byte levels."""

from dataclasses import dataclass
from functools import lru_cache
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from ..arrays import Bytes, Colors, Floats
from . import kelvin

LETTERS = "RGBWC"

# A temperature in Kelvin, or bytes as Home Assistant orders them: RGB, RGBW, or RGB, cold, warm.
Color: TypeAlias = int | tuple[int, ...]

# Fine enough that looking a level up is off by less than 1/30 of a byte step at any gamma.
_GAMMA_STEPS = 16_383
# Numpy converts a Python number anew in every call, which costs as much as the sum itself.
_TO_STEPS, _HALF = np.array(_GAMMA_STEPS, np.float32), np.array(0.5, np.float32)
_LUMA = np.array([0.35, 0.5, 0.15])


@dataclass(frozen=True)
class Calibration:
    """What is known of a strip's LEDs."""

    order: str
    gamma: float
    balance: tuple[float, ...]
    warm_kelvin: int
    cold_kelvin: int


SCREEN = Calibration("RGB", 2.2, (1, 1, 1), 2700, 6500)


class Mixer:
    """Colour maths for one calibration. Get one from `mixer_for`."""

    def __init__(self, calibration: Calibration) -> None:
        self._calibration = calibration
        self.gamma = gamma = calibration.gamma
        self.order = order = calibration.order
        self.channels = len(order)
        self.has_color = "R" in order
        # Balance scales linear light. Its root does the same before gamma, at no cost per frame.
        wiring = np.array([[wire == letter for letter in LETTERS] for wire in order])
        self._to_wire = wiring * np.array(calibration.balance)[:, None] ** (1 / gamma)
        self._levels = (255 * np.linspace(0, 1, _GAMMA_STEPS + 1) ** gamma).astype(np.float32)
        self._color_of_byte = (np.linspace(0, 1, 256) ** (1 / gamma)).astype(np.float32)

    def rgb(self, rgb: NDArray[Any]) -> Colors:
        """Convert (3, n) colours from 0 to 1. White-only strips get their lightness."""
        if self.has_color:
            return np.asarray(self._to_wire[:, :3] @ rgb, np.float32)
        lightness = (_LUMA @ rgb + rgb.max(axis=0)) / 2
        middle = (self._calibration.warm_kelvin + self._calibration.cold_kelvin) // 2
        return np.asarray(self.color(middle) * lightness, np.float32)

    def color(self, color: Color) -> Colors:
        """Convert one colour, making up the whites that the strip lacks from what it has."""
        if isinstance(color, int):
            return self._wire(self._temperature(color) ** (1 / self.gamma))
        colors = self.rgb(np.array(color[:3])[:, None] / 255)
        temperatures = self._calibration.warm_kelvin, self._calibration.cold_kelvin
        for value, temperature in zip(reversed(color[3:]), temperatures, strict=False):
            colors += self.color(temperature) * np.float32(value / 255)
        return np.minimum(colors, 1)

    def _wire(self, rgbwc: NDArray[np.float64]) -> Colors:
        return np.asarray(self._to_wire @ rgbwc, np.float32)[:, None]

    def _temperature(self, target: int) -> NDArray[np.float64]:
        """Mix a temperature in linear light, as R, G, B, W and C."""
        order = self._calibration.order
        if "W" not in order:
            return np.array([*kelvin.linear_rgb(target), 0, 0])
        warm = self._calibration.warm_kelvin
        cold = self._calibration.cold_kelvin if "C" in order else warm
        share = kelvin.cold_share(target, warm, cold) if "C" in order else 0
        rgb, white = np.zeros(3), 1.0
        if self.has_color and not warm <= target <= cold:
            rgb, white = kelvin.tint(target, warm if target < warm else cold)
        return np.array([*rgb, white * (1 - share), white * share])

    def steady(self, colors: Colors) -> Colors:
        """Move light to the nearest that is whole bytes, so that dithering leaves it alone.

        A lit pixel that would round to dark is raised until its strongest channel is 1.
        """
        levels = 255 * np.clip(colors, 0, 1, dtype=np.float64) ** self.gamma
        peak = levels.max(axis=0)
        levels /= np.where((peak > 0) & (peak < 1), peak, 1)
        return self.from_bytes((levels + 0.5).astype(np.uint8))

    def from_bytes(self, values: Bytes) -> Colors:
        """Give the light that comes out as exactly these bytes."""
        return self._color_of_byte.take(values)

    def levels(self, colors: Colors) -> Floats:
        """Apply gamma, giving byte levels from 0 to 255 with their fractions."""
        steps = colors * _TO_STEPS
        steps += _HALF
        return self._levels.take(steps.astype(np.intp), mode="clip")


@lru_cache(maxsize=64)
def mixer_for(calibration: Calibration) -> Mixer:
    """Share one mixer, and so one set of tables, between strips that are alike."""
    return Mixer(calibration)
