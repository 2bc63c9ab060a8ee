"""Finds effects, looks and palettes by the names that people use."""

from homeassistant.components.light import EFFECT_OFF

from ..engine.effects import EFFECTS, Effect
from ..engine.layout.model import Layout, Look, Strip
from ..engine.show import DEFAULT_PALETTE, LIVE, PIXELS
from ..errors import invalid
from .abilities import Abilities
from .command import Plain

type Show = Plain | Effect | Look

# What the `effect` attribute says while no effect runs.
PLAIN_NAMES = {Plain.COLOR: EFFECT_OFF, Plain.PIXELS: PIXELS, Plain.STREAM: LIVE}
# What other lights say for no effect, which a group or a copied scene hands on to ours.
_NO_EFFECT = (
    *("", "solid", "static", "none", "no effect", "no_effect"),
    *("stop", "stop_effect", "effect_stop", "stop_hue_effect", "finish_effect"),
)


def name_of(show: Show) -> str:
    """Give the name under which something is listed and reported."""
    return PLAIN_NAMES[show] if isinstance(show, Plain) else show.name


class Catalogue:
    """What can be chosen in one layout. A user's own look or palette hides a built-in one."""

    def __init__(self, layout: Layout) -> None:
        self._layout = layout
        self.palettes = [DEFAULT_PALETTE, *layout.stops]
        self._palettes = {name.casefold(): name for name in self.palettes}
        shows: list[Show] = [*Plain, *EFFECTS.values(), *layout.looks.values()]
        self._shows: dict[str, Show] = dict.fromkeys(_NO_EFFECT, Plain.COLOR)
        self._shows |= {name_of(show).casefold(): show for show in shows}
        self._lists: dict[Abilities, list[str]] = {}

    def effect_list(self, abilities: Abilities) -> list[str]:
        """List the looks and effects that suit a light."""
        if abilities not in self._lists:
            shows: list[Show] = [Plain.COLOR, *self._layout.looks.values(), *EFFECTS.values()]
            self._lists[abilities] = [
                name_of(show)
                for show in shows
                if self._shows[name_of(show).casefold()] is show and _suits(show, abilities)
            ]
        return self._lists[abilities]

    def effect(self, name: str, key: str, abilities: Abilities) -> Show:
        """Find what an `effect` field names, or raise an error that lists the choices."""
        show = self._shows.get(name.strip().casefold())
        if (
            show is None
            or not _suits(show, abilities)
            or (show is Plain.STREAM and not self._has_stream(key))
        ):
            raise invalid(
                "unsuited_effect" if show else "unknown_effect",
                effect=name[:100],
                light=self._layout.lights[key].name,
                choices=", ".join(self.effect_list(abilities)),
            )
        return show

    def _has_stream(self, key: str) -> bool:
        light = self._layout.lights[key]
        segments = self._layout.segments_on(light) if isinstance(light, Strip) else ()
        return bool(light.stream) or any(segment.stream for segment in segments)

    def palette(self, name: str) -> str:
        """Give a palette's exact name, or raise an error that lists them."""
        if (found := self._palettes.get(name.strip().casefold())) is None:
            raise invalid("unknown_palette", palette=name[:100], choices=", ".join(self.palettes))
        return found


def _suits(show: Show, abilities: Abilities) -> bool:
    effect = EFFECTS[show.effect] if isinstance(show, Look) else show
    return isinstance(effect, Plain) or abilities.can_show(effect)
