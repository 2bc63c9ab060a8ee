"""One light's state, and what a command makes of it."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
import math
from typing import Any, Literal, Self

from ..engine.color.gradient import Stops
from ..engine.color.mixer import Color
from ..engine.color.own_palette import own_stops
from ..engine.color.palettes import PALETTES
from ..engine.effects import EFFECTS, Effect, Ending
from ..engine.layout.model import Look, Playlist
from ..engine.show import (
    BLACK,
    DEFAULT_PALETTE,
    NORMAL_INTENSITY,
    NORMAL_SPEED,
    NOW_PLAYING,
    OWN_COLORS,
    Glide,
    Picture,
    glided,
    rate_at,
)
from .caption import Caption, scrolls_on
from .command import CONTENT, CONTROLS, SETTINGS, Command, Plain
from .painting import Painting
from .playlists import Turn, origin_for, turn_at


def settings_of(look: Look) -> dict[str, Any]:
    """Give all that a look sets. One without colours, a text or an image takes the light's."""
    colors = dict(zip(SETTINGS, look.colors, strict=False))
    content = {name: value for name in CONTENT.values() if (value := getattr(look, name))}
    controls = {control: getattr(look, control) for control in CONTROLS}
    return {"color_2": BLACK, "color_3": BLACK, **colors, **controls, **content}


@dataclass(frozen=True)
class Materials:
    """What the names in a state stand for at the moment."""

    stops: Mapping[str, Stops]
    # The colours of Now playing, if there is a cover.
    cover: tuple[Color, ...] = ()
    # The key under which the engine has each image.
    images: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True, kw_only=True)
class Playing:
    """An effect or a playlist that a light shows."""

    effect: Effect | Playlist
    # The light that the effect is drawn over: this one, or the strip that it was started from.
    canvas: str
    origin_s: float
    run_s: float | None = None
    glide: Glide | None = None
    # The id of the look that it came with, and the light's own settings, which return after it.
    look: str | None = None
    set_aside: Mapping[str, Any] = field(default_factory=dict)

    @property
    def runs_s(self) -> float | None:
        """How long it takes at normal speed before it stands still. None is for ever."""
        return self.effect.runs_s if isinstance(self.effect, Effect) else None

    @property
    def tints(self) -> bool:
        """Whether a palette takes the place of the first colour."""
        return isinstance(self.effect, Effect) and self.effect.tint is not None

    def is_of(self, effect: Effect | Playlist) -> bool:
        """Tell whether this is a certain effect, or playlist however much of it suits the light."""
        own = self.effect
        if isinstance(own, Playlist) and isinstance(effect, Playlist):
            return own.id == effect.id
        return own is effect


@dataclass(frozen=True, kw_only=True)
class LightState:
    """What a segment, or the unclaimed part of a strip, is set to. In a fade it is the target."""

    on: bool = False
    brightness: int = 255
    shows: Literal[Plain.COLOR, Plain.PIXELS] | Playing = Plain.COLOR
    color: Color
    color_2: Color = BLACK
    color_3: Color = BLACK
    speed: float = NORMAL_SPEED
    intensity: float = NORMAL_INTENSITY
    palette: str = DEFAULT_PALETTE
    progress: float = 0.5
    text: str = ""
    # As a call named it: a media id, or a path in the media folder.
    image: str = ""
    caption: Caption | None = None
    # Kept while something else shows, so that a scene can bring it back.
    painting: Painting | None = None

    @property
    def playing(self) -> Playing | None:
        """The effect, if one is chosen."""
        return self.shows if isinstance(self.shows, Playing) else None

    @property
    def canvas(self) -> str | None:
        """The light that this one's effect or pixels are drawn over."""
        drawn = self.painting if self.shows is Plain.PIXELS else self.playing
        return drawn.canvas if drawn else None

    @property
    def content(self) -> str | None:
        """The name of the setting that the effect shows, if it shows one."""
        effect = self.playing and self.playing.effect
        return CONTENT.get(effect.name) if isinstance(effect, Effect) else None

    def _rate(self, playing: Playing) -> float:
        """Tell how many of the effect's seconds pass in one."""
        runs_s = playing.runs_s
        return runs_s / playing.run_s if runs_s and playing.run_s else rate_at(self.speed)

    @property
    def ends_s(self) -> float:
        """When an effect that runs once is over."""
        if self.on and (playing := self.playing) and playing.runs_s:
            return playing.origin_s + playing.runs_s / self._rate(playing)
        return math.inf

    def turn(self, now_s: float) -> Turn | None:
        """Find where the playlist has got to, if one is chosen."""
        if (playing := self.playing) and isinstance(playing.effect, Playlist):
            return turn_at(playing.effect, playing.origin_s, now_s)
        return None

    def picture(self, materials: Materials) -> Picture | None:
        """Describe to the engine what the light shows, if anything."""
        if not self.on:
            return None
        if self.shows is Plain.COLOR:
            return Picture(colors=(self.color,))
        if self.shows is Plain.PIXELS:
            return self.painting.picture() if self.painting else None
        effect, colors = self.shows.effect, (self.color, self.color_2, self.color_3)
        assert isinstance(effect, Effect), "States.shown gives a playlist's entry"
        if self.content == "image" and self.image and self.image not in materials.images:
            # It is being read.
            return Picture(colors=(BLACK,))
        chosen = materials.stops.get(self.palette, ())
        spread = {OWN_COLORS: colors, NOW_PLAYING: materials.cover}.get(self.palette)
        if spread and not chosen:
            chosen = own_stops(spread, PALETTES.get(effect.palette or "", ()))
        return Picture(
            colors=colors,
            effect=effect.name,
            canvas=self.shows.canvas,
            stops=chosen,
            intensity=self.intensity / 100,
            progress=self.progress,
            glide=self.shows.glide,
            origin_s=self.shows.origin_s,
            rate=self._rate(self.shows),
            text=self.text if self.content == "text" else "",
            image=materials.images.get(self.image, "") if self.content == "image" else "",
        )

    def with_playing(self, **changes: Any) -> Self:
        """Change something of the effect, if there is one."""
        return replace(self, shows=replace(self.playing, **changes)) if self.playing else self

    def without_effect(self) -> Self:
        """Go back to the plain colour. What came with a look goes with it."""
        return replace(self, shows=Plain.COLOR, **(self.playing.set_aside if self.playing else {}))

    def ended(self, warm_kelvin: int) -> Self:
        """Say plainly what the effect's last picture is, so that calls and scenes start from it."""
        assert self.playing
        effect, plain = self.playing.effect, self.without_effect()
        assert isinstance(effect, Effect)
        if effect.ending is Ending.WARM_WHITE:
            return replace(plain, color=warm_kelvin)
        if effect.ending is Ending.COLOR:
            return replace(plain, color=self.color)
        background = self.color_2 if effect.colors else BLACK
        return self if isinstance(background, int) or any(background) else replace(plain, on=False)

    def after(self, command: Command, canvas: str, now_s: float) -> LightState:
        """Apply a command. An effect that it starts is drawn over the given canvas."""
        show = command.show or (Plain.COLOR if self._is_stopped_by(command) else None)
        state = self.without_effect() if show else self
        if isinstance(show, Effect | Look | Playlist):
            state = _starting(state, show, canvas, now_s).with_playing(run_s=command.run_s)
        elif show is Plain.PIXELS:
            state = replace(state, shows=Plain.PIXELS)
        old, new = self.playing, state.playing
        if new and new.tints and not self._keeps_palette(new, command):
            # An effect that draws in a colour is to show that colour.
            state = _set_aside(state, palette=DEFAULT_PALETTE)
        if isinstance(show, Effect) and show.is_sign:
            state = _set_aside(state, **self._left_over())
        state = replace(_with_named(state, command), caption=self._caption_after(command, now_s))
        if command.origin_s is not None:
            return state.with_playing(origin_s=command.origin_s)
        if not old or not new or (show and not self._goes_on(new, command)):
            return state
        if command.glide_s:
            shown = glided(self.progress, old.glide, now_s - old.origin_s)
            return state.with_playing(origin_s=now_s, glide=(shown, command.glide_s))
        if state.speed == self.speed or old.runs_s == 0 or isinstance(old.effect, Playlist):
            return state.with_playing(origin_s=old.origin_s, run_s=old.run_s)
        # The effect goes on from where it is, at the new pace.
        age_s = (now_s - old.origin_s) * self._rate(old) / rate_at(state.speed)
        return state.with_playing(origin_s=now_s - age_s, run_s=None)

    def _left_over(self) -> dict[str, Any]:
        """Give the usual background and speed, unless they were chosen for a sign.

        Those of an earlier effect could make a text impossible to read.
        """
        old, usual = self.playing, {"color_2": BLACK, "speed": NORMAL_SPEED}
        if old and isinstance(old.effect, Effect) and old.effect.is_sign:
            return {name: usual[name] for name in usual.keys() & old.set_aside.keys()}
        return usual

    def _caption_after(self, command: Command, now_s: float) -> Caption | None:
        if command.caption:
            return command.caption.following(self.caption if self.on else None, now_s)
        # Choosing something else to show ends it. A playlist that skips ahead is the same choice.
        return None if command.show and command.origin_s is None else self.caption

    def _is_stopped_by(self, command: Command) -> bool:
        if not self.playing:
            return command.on is not False and command.color is not None
        if command.on is False:
            # The next plain turn_on must not find yesterday's timer or sunset.
            return bool(self.playing.runs_s)
        effect = self.playing.effect
        recolors = isinstance(effect, Effect) and (
            effect.colors or (effect.palette and self.palette == OWN_COLORS)
        )
        return command.color is not None and not recolors

    def _keeps_palette(self, new: Playing, command: Command) -> bool:
        """Tell whether a palette was chosen for this effect, and not left from an earlier one."""
        if isinstance(command.show, Look):
            return True
        old = self.playing
        if not old or not old.is_of(new.effect) or self.palette == DEFAULT_PALETTE:
            return False
        recolored = command.color is not None and self.palette != OWN_COLORS
        return not recolored and not (command.show and old.look)

    def _goes_on(self, new: Playing, command: Command) -> bool:
        """Tell whether naming an effect leaves it where it has got to."""
        same = self.on and self.playing is not None and self.playing.is_of(new.effect)
        if command.text is not None and not scrolls_on(self.text, command.text):
            return False
        return same and command.image in (None, self.image) and not (new.runs_s and command.restart)

    def in_step_with(self, strip: Playing) -> Self:
        """Join the picture of a strip's effect."""
        shared = ("effect", "canvas", "origin_s", "run_s", "glide")
        return self.with_playing(**{name: getattr(strip, name) for name in shared})


def _starting(
    state: LightState, show: Effect | Look | Playlist, canvas: str, now_s: float
) -> LightState:
    if not isinstance(show, Look):
        origin_s = origin_for(show, now_s) if isinstance(show, Playlist) else now_s
        return replace(state, shows=Playing(effect=show, canvas=canvas, origin_s=origin_s))
    settings = settings_of(show)
    own = {name: getattr(state, name) for name in settings}
    playing = Playing(
        effect=EFFECTS[show.effect], canvas=canvas, origin_s=now_s, look=show.id, set_aside=own
    )
    return replace(state, shows=playing, **settings)


def _set_aside(state: LightState, **instead: Any) -> LightState:
    """Use other settings for as long as the effect runs."""
    assert state.playing
    aside = {name: getattr(state, name) for name in instead} | {**state.playing.set_aside}
    return replace(state, **instead).with_playing(set_aside=aside)


def _with_named(state: LightState, command: Command) -> LightState:
    """Take the values that a command names. They are the light's own, and outlast a look."""
    fields = ("on", "brightness", "progress", *SETTINGS)
    named = {name: value for name in fields if (value := getattr(command, name)) is not None}
    if isinstance(command.show, Look):
        # A scene names the look's own values again.
        named = {name: value for name, value in named.items() if value != getattr(state, name)}
    if state.playing:
        aside = state.playing.set_aside
        state = state.with_playing(set_aside={n: aside[n] for n in aside.keys() - named.keys()})
    return replace(state, **named)
