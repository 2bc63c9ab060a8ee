"""Draws one picture for one kind of strip."""

from collections.abc import Callable
from dataclasses import dataclass, field
from datetime import UTC, datetime, tzinfo
import logging
import math
import zlib

import numpy as np

from ..arrays import Colors
from ..color.dimming import color_weights, effect_weight
from ..color.mixer import Mixer
from ..color.palettes import PALETTES
from ..effects import EFFECTS, Effect, Tint
from ..effects._frame import Frame
from ..effects._whites import whites
from ..layout.space import Cloud
from ..show import BLACK, Picture, glided
from ..signs.images import Image
from ..sound.record import Sound
from ..sound.sample import sample_at
from .flashes import FlashGuard

_LOGGER = logging.getLogger(__name__)


@dataclass
class Surroundings:
    """What an effect can ask for besides its picture. The defaults suit a preview."""

    sound_at: Callable[[float], Sound] = sample_at
    zone: tzinfo = UTC
    images: dict[str, Image] = field(default_factory=dict)

    def set_image(self, key: str, image: Image | None) -> None:
        """Keep an image, or drop it. A drawing that has it keeps it."""
        if image:
            self.images[key] = image
        else:
            self.images.pop(key, None)


class Drawing:
    """A picture on a canvas. Lights that share it draw it once a frame between them."""

    def __init__(
        self,
        picture: Picture,
        mixer: Mixer,
        width: int,
        height: int,
        cloud: Cloud | None = None,
        *,
        surroundings: Surroundings | None = None,
    ) -> None:
        self._surroundings = surroundings = surroundings or Surroundings()
        self._origin_s, self._rate = picture.origin_s, picture.rate
        self._progress, self._glide = picture.progress, picture.glide
        self._mixer = mixer
        self.size = width * height
        self._shapes = (mixer.channels, self.size), (mixer.channels, 1)
        self._effect: Effect | None = EFFECTS.get(picture.effect or "")
        self._drawn_s = math.nan
        self._drawn = mixer.color(picture.colors[0])
        # From this time on, the picture stands still.
        self.still_s = -math.inf
        # Until then, how long each of its frames stays right.
        self.holds_s = 0.0
        # Only for a sound or a file. It must be shown frames in order, so none is drawn ahead.
        self.guard: FlashGuard | None = None
        # For a picture with holes: 1 for each cell that hides what lies under it.
        self.cover: Colors | None = None
        if effect := self._effect:
            self._frame = Frame(
                mixer,
                width=width,
                height=height,
                colors=(*picture.colors, BLACK, BLACK)[:3],
                stops=picture.stops or PALETTES.get(effect.palette or "", ()),
                intensity=picture.intensity,
                progress=picture.progress,
                seed=zlib.crc32(picture.canvas.encode()),
                cloud=cloud,
                text=picture.text,
                image=surroundings.images.get(picture.image),
            )
            self._rate = picture.rate if effect.has_speed else 1
            runs_s = math.inf if effect.runs_s is None else effect.runs_s
            self.still_s = picture.origin_s + runs_s / picture.rate if runs_s else -math.inf
            if picture.glide:
                self.still_s = max(self.still_s, picture.origin_s + picture.glide[1])
            self.holds_s = effect.holds_s(self._frame) if effect.holds_s else 0
            if self.holds_s == math.inf:
                self.still_s = -math.inf
            elif effect.listens or self._frame.image:
                self.guard = FlashGuard(mixer)
            if picture.stops and effect.tint:
                self._frame.tint(scattered=effect.tint is Tint.SCATTERED)
        elif picture.painted:
            self._drawn = np.repeat(self._drawn, width * height, axis=1)
            mixed = {color: mixer.color(color) for color in {run[2] for run in picture.painted}}
            self.cover = np.zeros((1, self.size), np.float32)
            for first, last, color in picture.painted:
                self._drawn[:, first - 1 : last] = mixed[color]
                self.cover[:, first - 1 : last] = 1

    def weight(self, brightness: float) -> float:
        """Give what an effect's light is multiplied by at a brightness."""
        effect, gamma = self._effect, self._mixer.gamma
        if not effect or not effect.ending:
            return effect_weight(brightness, gamma)
        # It starts or ends as a plain colour, and must be as bright as that, or it would jump.
        colors = self._frame.colors[: len(effect.colors)] or whites(self._frame)[:1]
        return color_weights(max(colors, key=np.max), brightness, gamma).item()

    def steady(self, drawn: Colors, brightness: float) -> Colors:
        """Dim some of the picture's cells once it stands still, to whole bytes."""
        if self._effect:
            return self._mixer.steady(drawn * np.float32(self.weight(brightness)))
        return self._mixer.steady(drawn * color_weights(drawn, brightness, self._mixer.gamma))

    def at(self, now_s: float) -> Colors:
        """Draw the picture. The result must not be changed."""
        if now_s == self._drawn_s or not (effect := self._effect):
            return self._drawn
        self._drawn_s, frame = now_s, self._frame
        if now_s >= self.still_s:
            frame.t = effect.runs_s or 0
        else:
            frame.t = (now_s - self._origin_s) * self._rate if now_s > self._origin_s else 0
        if self._glide:
            frame.progress = glided(self._progress, self._glide, now_s - self._origin_s)
        if effect.listens:
            frame.sound = self._surroundings.sound_at(now_s)
        elif effect.tells_time:
            frame.time_of_day = datetime.now(self._surroundings.zone).time()
        try:
            self._drawn = drawn = effect.draw(frame)
            if drawn.shape not in self._shapes:
                raise ValueError(f"the picture has the shape {drawn.shape}")
            if self.guard:
                self._drawn = self.guard.passed(drawn, now_s)
        except Exception:
            _LOGGER.exception("%s failed, so its light shows a plain colour", effect.name)
            self._effect, self.still_s, self._drawn = None, -math.inf, frame.colors[0]
        return self._drawn
