"""What a light can show, given its channels."""

from dataclasses import dataclass
from typing import Self

from homeassistant.components.light import ColorMode
from homeassistant.util import color as color_util

from ..engine.color.mixer import Color
from ..engine.effects import Effect
from ..engine.layout.model import Layout, Segment

# Coloured LEDs can make up these temperatures, whatever the whites are.
_MIXED_KELVIN = (2000, 6500)
_MODE_BY_LENGTH = {3: ColorMode.RGB, 4: ColorMode.RGBW, 5: ColorMode.RGBWW}


@dataclass(frozen=True)
class Abilities:
    """The channels, temperatures and shape of one light."""

    letters: frozenset[str]
    min_kelvin: int
    max_kelvin: int
    warm_kelvin: int
    matrix: bool
    placed: bool
    # Whether the layout has a source of sound.
    hears: bool

    @classmethod
    def of(cls, layout: Layout, key: str, *, placed: bool) -> Self:
        """Join what the light's strips can do."""
        strips = layout.strips_of(key)
        letters = frozenset("".join(strip.order for strip in strips))
        kelvins = [strip.warm_kelvin for strip in strips if "W" in strip.order]
        kelvins += [strip.cold_kelvin for strip in strips if "C" in strip.order]
        kelvins += _MIXED_KELVIN if "R" in letters else ()
        light = layout.lights[key]
        matrix = isinstance(light, Segment) and light.matrix is not None
        span, hears = (min(kelvins), max(kelvins)), layout.sound is not None
        return cls(letters, *span, strips[0].warm_kelvin, matrix, placed, hears)

    @property
    def _length(self) -> int:
        return len(self.letters - {"-"}) if "R" in self.letters else 0

    @property
    def color_modes(self) -> set[ColorMode]:
        """The modes to declare. Alexa and Google need colour temperature among them."""
        if self._length:
            return {_MODE_BY_LENGTH[self._length], ColorMode.COLOR_TEMP}
        return {ColorMode.COLOR_TEMP if "C" in self.letters else ColorMode.BRIGHTNESS}

    def mode_of(self, color: Color) -> ColorMode:
        """Name the mode of a colour that fits this light."""
        if isinstance(color, int):
            tunable = ColorMode.COLOR_TEMP in self.color_modes
            return ColorMode.COLOR_TEMP if tunable else ColorMode.BRIGHTNESS
        return _MODE_BY_LENGTH[len(color)]

    def can_show(self, effect: Effect) -> bool:
        """Tell whether an effect suits this light."""
        suits = effect.suits(self.letters, matrix=self.matrix, placed=self.placed)
        return suits and (self.hears or not effect.listens)

    def fit(self, color: Color) -> Color:
        """Convert a colour to one of this light's modes, as Home Assistant's own actions do."""
        if isinstance(color, int):
            return min(max(color, self.min_kelvin), self.max_kelvin)
        if len(color) == self._length:
            return color
        span = self.min_kelvin, self.max_kelvin
        red, green, blue, *whites = color
        if len(whites) == 1:
            red, green, blue = color_util.color_rgbw_to_rgb(red, green, blue, whites[0])
        elif whites:
            cold, warm = whites
            red, green, blue = color_util.color_rgbww_to_rgb(red, green, blue, cold, warm, *span)
        match self._length:
            case 3:
                return red, green, blue
            case 4:
                return color_util.color_rgb_to_rgbw(red, green, blue)
            case 5:
                return color_util.color_rgb_to_rgbww(red, green, blue, *span)
        xy = color_util.color_RGB_to_xy(red, green, blue)
        return self.fit(color_util.color_xy_to_temperature(*xy))
