from functools import cache

import numpy as np
import pytest

from custom_components.ws28xx.engine.color.palettes import PALETTES
from custom_components.ws28xx.engine.effects import EFFECTS
from custom_components.ws28xx.engine.sound.bands import MIDDLES_HZ, SAMPLE_HZ
from custom_components.ws28xx.engine.sound.record import QUIET
from devtools.music import at_level, song, tone
from devtools.tree import space_of, tree
from tests.engine.effects.canvas import film
from tests.sounds import after_silence, heard

every_music_effect = pytest.mark.parametrize("name", [n for n, e in EFFECTS.items() if e.listens])
WHITE = ((0, "#ffffff"), (1, "#ffffff"))


@cache
def drums(end_s):
    """Give music that has a beat at 3.5 s, unless it ends before."""
    samples = after_silence(song(100, 2, "dance")[0])
    return heard(samples * (np.arange(len(samples)) < end_s * SAMPLE_HZ))


@every_music_effect
def test_silence_rests_at_a_gentle_glow_with_any_palette(name):
    for stops in (PALETTES[EFFECTS[name].palette], PALETTES["Flames"]):
        stills = film(name, np.arange(0, 60, 0.5), sound_at=lambda _: QUIET, stops=stops)
        assert 0.15 < stills.max(axis=1).min() <= stills.max() < 0.4
        assert np.abs(np.diff(stills, axis=0)).max() < 0.1


@every_music_effect
@pytest.mark.parametrize("placed", [False, True])
def test_a_drum_shows_within_a_tenth_of_a_second(name, placed):
    flow = EFFECTS[name].flow
    where = {"cloud": space_of(tree(300)).cloud(flow)} if placed and flow else {}
    struck, missed = (film(name, [3.6], sound_at=drums(end_s).at, **where) for end_s in (9, 3.48))
    assert np.abs(struck - missed).max() > 0.1
    assert struck.mean() > missed.mean()


@pytest.mark.parametrize("shape", [(10, 1), (60, 1), (600, 1), (16, 8), (8, 8), (32, 16)])
def test_spectrum_has_bass_at_the_start_and_treble_at_the_end(shape):
    for band in (0, 5, 10, 15):
        history = heard(after_silence(at_level(tone(MIDDLES_HZ[band], 1), -20)))
        (still,) = film("Spectrum", [1.4], shape, sound_at=history.at, stops=WHITE)
        columns = still[0].reshape(shape[::-1]).sum(axis=0)
        assert (columns.argmax() + 0.5) / shape[0] == pytest.approx((band + 0.5) / 16, abs=0.07)
