"""Write docs/effects.md and its pictures from the effects and palettes themselves."""

from collections.abc import Iterator
import datetime as dt
from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from PIL import Image

from custom_components.ws28xx.engine.color.gradient import blend
from custom_components.ws28xx.engine.color.mixer import SCREEN, Color, mixer_for
from custom_components.ws28xx.engine.color.palettes import PALETTES
from custom_components.ws28xx.engine.effects import EFFECTS, Effect
from custom_components.ws28xx.engine.effects._effect import Kind
from custom_components.ws28xx.engine.effects._frame import Frame
from custom_components.ws28xx.engine.layout.space import Cloud
from custom_components.ws28xx.engine.show import Flow
from custom_components.ws28xx.engine.sound.sample import sample_at
from devtools.tree import dots, space_of, tree

DOCS = Path(__file__).parent.parent / "docs"
PAGE = DOCS / "effects.md"
IMAGES = DOCS / "images" / "effects"

_PIXELS = 120
_ROWS = 120
_SPAN_S = 10
# Effects that would show too little of themselves in the usual time.
_LONG_SPANS_S = {
    "Color loop": 20,
    "Television": 30,
    "White drift": 40,
    "Sunbeam": 20,
    "Stack": 24,
    "Thunderstorm": 20,
}
_SIDE = 16
_STILLS = 6
_STILL_S = 0.4
_CELL = 5
_TREE = 400
_COLORS: tuple[Color, ...] = (2700, (0, 0, 0), (0, 0, 0))
# On a screen, an RGB strip's whites stand in for white LEDs.
_MIXER = mixer_for(SCREEN)

_KINDS = {
    Kind.CALM: ("Calm", "For rooms that people sit in."),
    Kind.FESTIVE: ("Festive", "For parties and holidays."),
    Kind.MOVING: ("Moving", "Things that travel along the light."),
    Kind.USEFUL: ("Useful", "For automations, and for setting a strip up."),
    Kind.MUSIC: (
        "Music",
        "These follow a [source of sound](music.md). Here, that is drums and a tune.",
    ),
    Kind.SIGN: (
        "Signs",
        "[Text, clocks and images](music.md#text) for a matrix or a placed light.",
    ),
    Kind.WHITE: ("White", "These use the strip's own warm and cold white LEDs."),
    Kind.MATRIX: ("Matrix", "For segments that are laid out as a matrix, and placed lights."),
    Kind.SPACE: ("Space", "For lights whose pixels have [positions](space.md)."),
}
_NEEDS = {
    Kind.WHITE: "warm and cold white",
    Kind.SPACE: "positions",
}


def _slug(name: str) -> str:
    return name.lower().replace(" ", "-")


def picture_path(effect: Effect) -> Path:
    """Say where an effect's picture is kept."""
    return IMAGES / f"{_slug(effect.name)}.png"


def palette_path(name: str) -> Path:
    """Say where a palette's picture is kept."""
    return IMAGES / f"palette-{_slug(name)}.png"


def _span_s(effect: Effect) -> float:
    return effect.runs_s or _LONG_SPANS_S.get(effect.name, _SPAN_S)


def _film(
    effect: Effect, width: int, height: int, times: NDArray[np.float64], cloud: Cloud | None = None
) -> NDArray[np.uint8]:
    """Draw frames as (time, row, column, RGB)."""
    frame = Frame(
        _MIXER,
        width=width,
        height=height,
        colors=_COLORS,
        stops=PALETTES[effect.palette] if effect.palette else (),
        intensity=0.5,
        progress=0.62,
        seed=28,
        cloud=cloud,
    )
    film = np.empty((len(times), 3, frame.size))
    for still, t in zip(film, times.tolist(), strict=True):
        frame.t, frame.sound, frame.time_of_day = t, sample_at(t), dt.time(21, 47)
        still[:] = effect.draw(frame)
    return np.rint(film * 255).astype(np.uint8).transpose(0, 2, 1).reshape(-1, height, width, 3)


def picture(effect: Effect) -> Image.Image:
    """Draw a line's pixels against time, or a few stills of a matrix or a tree."""
    if effect.kind is Kind.SPACE:
        points, times = tree(_TREE), 3 + np.arange(4) * _STILL_S
        film = _film(effect, _TREE, 1, times, space_of(points).cloud(Flow.AS_SEEN))
        return Image.fromarray(np.hstack([dots(points, still[0], 60, 84) for still in film]))
    if effect.needs_matrix:
        stills = _film(effect, _SIDE, _SIDE, 3 + np.arange(_STILLS) * _STILL_S)
        framed = np.pad(stills, ((0, 0), (1, 0), (1, 0), (0, 0)), constant_values=96)
        rows = np.vstack([np.hstack(list(half)) for half in np.split(framed, 2)])[1:, 1:]
        return Image.fromarray(rows.repeat(_CELL, axis=0).repeat(_CELL, axis=1))
    times = np.zeros(24) if effect.runs_s == 0 else np.linspace(0, _span_s(effect), _ROWS)
    return Image.fromarray(_film(effect, _PIXELS, 1, times)[:, 0].repeat(2, axis=1))


def write_tree() -> None:
    """Make the README's moving picture."""
    points = tree(500)
    cloud = space_of(points).cloud(Flow.AS_SEEN)
    first, *rest = (
        Image.fromarray(dots(points, still[0], 240, 300))
        for name in ("Helix", "Turning plane", "Rings", "Plasma")
        for still in _film(EFFECTS[name], len(points), 1, 3 + np.arange(32) / 12.5, cloud)
    )
    first.save(
        IMAGES.parent / "tree.webp", save_all=True, append_images=rest, duration=80, quality=45
    )


def palette_picture(name: str) -> Image.Image:
    """Draw a palette from its start to its end."""
    colors = np.rint(blend(PALETTES[name])[:, ::4].T * 255).astype(np.uint8)
    return Image.fromarray(np.tile(colors, (20, 1, 1)))


def _image(name: str, path: Path) -> str:
    return f"![{name}]({path.relative_to(DOCS).as_posix()})"


def _duration(seconds: float) -> str:
    return f"{seconds / 60:g} min" if seconds >= 120 else f"{seconds:g} s"


def _facts(effect: Effect) -> Iterator[str]:
    yield f"**{effect.name}**"
    yield effect.description
    if effect.colors:
        numbered = (f"{n}. {use.lower()}" for n, use in enumerate(effect.colors, 1))
        yield f"Colours: {', '.join(numbered)}" if effect.colors[1:] else "Colour: the light's own"
    if effect.intensity:
        yield f"Intensity: {effect.intensity.lower()}"
    if effect.palette:
        yield f"Palette: {effect.palette}"
    elif effect.tint:
        replaced = "its colours" if effect.name == "Pattern" else "the first colour"
        yield f"Can take a palette in place of {replaced}"
    if effect.runs_s:
        yield f"Runs once, in {_duration(effect.runs_s)}"
    elif effect.runs_s == 0:
        yield "Stands still"
    elif effect.name in _LONG_SPANS_S:
        yield f"The picture covers {_duration(_span_s(effect))}"
    if effect.needs_color:
        yield "Needs red, green and blue"
    if effect.needs_matrix:
        yield "Needs a matrix or positions"
    if effect.kind in _NEEDS:
        yield f"Needs {_NEEDS[effect.kind]}"


def _lines() -> Iterator[str]:
    yield f"""\
<!-- Generated by scripts/effects-page. Change the effect or devtools/effects_page.py instead. -->

# Effects and palettes

There are {len(EFFECTS)} effects and {len(PALETTES)} [palettes](#palettes). A light lists only the \
effects that suit it.
[Lights](lights.md) explains the controls, looks and actions.

Speed works on all that moves, but music and clocks. Each entry names the effect's other controls,
and the palette that it takes unless you choose another. On a strip without colour, a palette
becomes shades of white.

The engine drew the pictures at normal speed and half intensity, with a warm white first colour and
a black second one. A line's picture has {_PIXELS} pixels from left to right, and time running down:
{_SPAN_S} s, or the whole of an effect that runs once. A matrix's has {_STILLS} frames of \
{_SIDE} by {_SIDE} pixels, {_STILL_S} s apart,
and a tree's has 4."""
    for kind, (title, about) in _KINDS.items():
        yield f"\n## {title}\n\n{about}\n\n| Picture | Effect |\n|---|---|"
        for effect in EFFECTS.values():
            if effect.kind is kind:
                facts = "<br>".join(_facts(effect))
                yield f"| {_image(effect.name, picture_path(effect))} | {facts} |"
    yield "\n## Palettes\n\nAny palette works with any effect that uses one.\n"
    yield "| Picture | Palette | Default for |\n|---|---|---|"
    for name in PALETTES:
        users = ", ".join(effect.name for effect in EFFECTS.values() if effect.palette == name)
        yield f"| {_image(name, palette_path(name))} | {name} | {users} |"


def text() -> str:
    """Give the page's Markdown."""
    return "\n".join(_lines()) + "\n"


def main() -> None:
    """Replace the page and all of its pictures."""
    pictures = {picture_path(effect): picture(effect) for effect in EFFECTS.values()}
    pictures |= {palette_path(name): palette_picture(name) for name in PALETTES}
    IMAGES.mkdir(parents=True, exist_ok=True)
    for path in set(IMAGES.glob("*.png")) - pictures.keys():
        path.unlink()
    for path, image in pictures.items():
        image.save(path, optimize=True)
    write_tree()
    PAGE.write_text(text(), encoding="utf-8")
    size = sum(path.stat().st_size for path in pictures)
    print(f"Wrote {PAGE.name} and {len(pictures)} pictures, {size / 1000:.0f} kB in all.")


if __name__ == "__main__":
    main()
