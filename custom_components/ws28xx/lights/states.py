"""The states of all lights, each kept within what its light can do."""

from collections.abc import Collection, Mapping
from dataclasses import replace
from itertools import filterfalse

from ..engine.effects import EFFECTS
from ..engine.layout.geometry import Geometry
from ..engine.layout.model import Layout, Look, Segment
from ..engine.show import DEFAULT_PALETTE
from .abilities import Abilities
from .catalogue import Catalogue
from .command import Command
from .painting import clipped
from .state import LightState, settings_of


class States:
    """Holds a state for each segment, and one for each strip's unclaimed pixels."""

    def __init__(
        self, layout: Layout, geometry: Geometry, states: Mapping[str, LightState]
    ) -> None:
        self.layout, self.geometry = layout, geometry
        self.catalogue = Catalogue(layout)
        self.abilities = {
            key: Abilities.of(layout, key, placed=key in geometry.placed) for key in layout.lights
        }
        self._segments = {
            strip.key: [segment.key for segment in layout.segments_on(strip)]
            for strip in layout.strips.values()
        }
        self.by_key: dict[str, LightState] = {}
        for key, abilities in self.abilities.items():
            state = states.get(key) or LightState(color=abilities.warm_kelvin)
            if painting := state.painting:
                fits = painting.canvas in (key, *self.strips_of(key))
                state = replace(state, painting=clipped(painting, geometry, key) if fits else None)
            self[key] = state

    def __getitem__(self, key: str) -> LightState:
        return self.by_key[key]

    def __setitem__(self, key: str, state: LightState) -> None:
        self.by_key[key] = self._fitted(key, state)

    def _fitted(self, key: str, state: LightState) -> LightState:
        if playing := state.playing:
            canvas = playing.canvas if playing.canvas in self.strips_of(key) else key
            if effect := self.catalogue.fitted(playing.effect, self.abilities[canvas]):
                state = state.with_playing(effect=effect, canvas=canvas)
            else:
                state = state.without_effect()
        if state.caption and not self.abilities[key].can_show(EFFECTS["Text"]):
            state = replace(state, caption=None)
        palette = state.palette if state.palette in self.catalogue.palettes else DEFAULT_PALETTE
        return replace(state, color=self.abilities[key].fit(state.color), palette=palette)

    def _fitted_look(self, key: str, look: Look) -> Look:
        first = map(self.abilities[key].fit, look.colors[:1])
        return replace(look, colors=(*first, *look.colors[1:]))

    def after(self, key: str, command: Command, canvas: str, now_s: float) -> LightState:
        """Give the state that a command would leave a light in."""
        if isinstance(look := command.show, Look):
            command = replace(command, show=self._fitted_look(key, look))
        return self[key].after(command, canvas, now_s)

    def shown(self, key: str, now_s: float) -> LightState:
        """Give a light's state, with its playlist's present entry in place of the playlist."""
        state = self[key]
        if not state.on or not (turn := state.turn(now_s)):
            return state
        show = self.catalogue.entry(turn.entry)
        show = self._fitted_look(key, show) if isinstance(show, Look) else show
        command = Command(show=show, run_s=turn.entry.duration_s)
        return state.without_effect().after(command, state.canvas or key, turn.start_s)

    @property
    def images(self) -> set[str]:
        """The images that lights or looks are set to."""
        own = {s.image for s in self.by_key.values() if s.image and s.playing}
        return own | {look.image for look in self.layout.looks.values() if look.image}

    def uses(self, palette: str) -> bool:
        """Tell whether any light or look is set to a palette."""
        users: list[LightState | Look] = [*self.by_key.values(), *self.layout.looks.values()]
        return any(user.palette == palette for user in users)

    def strips_of(self, key: str) -> list[str]:
        """List the strips' lights that a light is part of."""
        return [strip.key for strip in self.layout.strips_of(key)]

    def with_strips(self, keys: Collection[str]) -> set[str]:
        """Give some lights, and the strips' lights that they are part of."""
        return set(keys).union(*map(self.strips_of, keys))

    def segments_of(self, key: str) -> list[str]:
        """List a strip's segments from the bottom to the top. A segment has none."""
        return self._segments.get(key, [])

    def adds(self, key: str) -> bool:
        """Tell whether a light is a segment that adds to what lies under it."""
        light = self.layout.lights[key]
        return isinstance(light, Segment) and light.adds

    def members_of(self, key: str) -> list[str]:
        """List the lights that a command to this one reaches, itself first."""
        return [key, *self.segments_of(key)]

    def lit(self, key: str) -> bool:
        """Tell whether the pixels that a light drives itself are on."""
        return self[key].on and self.geometry.owns_pixels(key)

    def reported(self, key: str) -> LightState:
        """Give the state that a light's entity shows.

        A strip shows that of its unclaimed pixels while they are lit. Otherwise it shows a lit
        segment's: one in its own picture if there is one, and else the topmost.
        """
        if key not in self._segments or self.lit(key):
            return self[key]
        from_the_top = list(filter(self.lit, reversed(self._segments[key])))
        lit = [self[segment] for segment in sorted(from_the_top, key=self.adds)]
        if not lit:
            return replace(self[key], on=False)
        return self._fitted(key, max(lit, key=lambda state: state.canvas == key))

    def look_shown(self, key: str, state: LightState) -> Look | None:
        """Give the look that a light was set to, as long as nothing of it has been changed."""
        if (playing := state.playing) and (look := self.layout.looks.get(playing.look or "")):
            settings = settings_of(self._fitted_look(key, look)).items()
            same = all(getattr(state, name) == value for name, value in settings)
            return look if same and look.effect == playing.effect.name else None
        return None

    def under_new(self, layout: Layout) -> dict[str, str]:
        """Give each segment that a layout adds the light that now shows at its start."""
        return {
            segment.key: max(under, key=self.lit)
            for segment in layout.segments
            if segment.key not in self.by_key
            and not segment.adds
            and (under := self._at_start_of(segment))
        }

    def _at_start_of(self, segment: Segment) -> list[str]:
        strip_id, pixel = segment.ranges[0].strip, segment.ranges[0].first - 1
        owners = reversed(self.geometry.owned.items())
        return [key for key, owned in owners if pixel in owned.get(strip_id, ())]

    def with_layout(self, layout: Layout, geometry: Geometry, under_new: dict[str, str]) -> States:
        """Carry the states over, so that an edit switches no pixel on or off by surprise."""
        states = {key: self._with_edits(key, layout) for key in self.by_key}
        inherited = {key: replace(states[under], caption=None) for key, under in under_new.items()}
        for key, segments in self._segments.items():
            # Pixels that the edit frees light up only where the whole strip was lit.
            if not self.lit(key) and not all(map(self.lit, filterfalse(self.adds, segments))):
                states[key] = replace(states[key], on=False)
        return States(layout, geometry, states | inherited)

    def _with_edits(self, key: str, layout: Layout) -> LightState:
        """Follow a palette to its new name, and a look to its new settings."""
        renamed = {
            palette.name: layout.palettes[palette.id].name
            for palette in self.layout.palettes.values()
            if palette.id in layout.palettes
        }
        look = self.look_shown(key, self[key])
        state = replace(self[key], palette=renamed.get(self[key].palette, self[key].palette))
        if not (playing := state.playing):
            return state
        if own := renamed.get(playing.set_aside.get("palette", "")):
            state = state.with_playing(set_aside={**playing.set_aside, "palette": own})
        if look and (edited := layout.looks.get(look.id, look)) != look:
            command = Command(show=edited, restart=False)
            edited_state = state.after(command, playing.canvas, playing.origin_s)
            state = replace(edited_state, caption=state.caption)
        return state
