"""Made signals whose answers are known."""

import numpy as np
import pytest

from custom_components.ws28xx.engine.sound.analysis import Analysis
from custom_components.ws28xx.engine.sound.bands import (
    EDGES_HZ,
    MIDDLES_HZ,
    STEP_S,
    Reading,
    Splitter,
)
from custom_components.ws28xx.engine.sound.record import History, Trace
from devtools.music import PATTERNS, as_bytes, at_level, beats_found, noise, song, sweep, tone
from tests.sounds import after_silence, heard

loud_and_quiet = pytest.mark.parametrize("decibels", [-12, -52])


def levels(history, start_s, end_s):
    return np.array([history.at(t).level for t in np.arange(start_s, end_s, STEP_S)])


def test_a_sine_at_full_scale_has_a_power_of_one():
    assert Splitter().take(as_bytes(tone(1000, 0.2)))[-1].sum() == pytest.approx(1, rel=0.01)


def test_samples_may_arrive_in_pieces_of_any_size():
    data, splitter = as_bytes(noise(0.2)), Splitter()
    pieces = [
        power for at in range(0, len(data), 333) for power in splitter.take(data[at : at + 333])
    ]
    assert np.array_equal(pieces, Splitter().take(data))


@loud_and_quiet
def test_a_tone_is_strongest_in_its_own_band(decibels):
    for band, hertz in enumerate(MIDDLES_HZ):
        bands = heard(after_silence(at_level(tone(hertz, 1.5), decibels))).at(2).bands
        assert (bands.argmax(), bands.max()) == (band, pytest.approx(1, abs=0.05))
        assert np.delete(bands, range(max(band - 2, 0), min(band + 3, 16))).max() < 0.1


@loud_and_quiet
def test_a_sweep_passes_through_each_band_at_its_time(decibels):
    history = heard(after_silence(at_level(sweep(EDGES_HZ[0], EDGES_HZ[-1], 16), decibels)))
    assert [history.at(0.5 + band + 0.6).bands.argmax() for band in range(16)] == [*range(16)]


@pytest.mark.parametrize("pattern", PATTERNS)
@pytest.mark.parametrize("bpm", [80, 93, 108, 124, 139, 155, 170])
def test_nine_beats_in_ten_are_found_within_50_ms_at_any_level(bpm, pattern):
    samples, beats_s = song(bpm, 8, pattern, seed=1000 + bpm)
    for decibels in (-12, -52):
        found, right = beats_found(at_level(samples, decibels), beats_s)
        assert found >= 0.9
        assert right >= 0.95


@pytest.mark.parametrize("slope", [0, 1, 2], ids=["white", "pink", "brown"])
@pytest.mark.parametrize("decibels", [-12, -52])
def test_steady_noise_has_no_beats_and_shows_only_if_it_is_loud(slope, decibels):
    sound = heard(at_level(noise(40, slope, seed=7), decibels)).at(40)
    assert (sound.beat_count, sound.presence) == (0, decibels > -30)


def test_noise_that_sets_in_is_one_stroke_at_most():
    assert heard(after_silence(at_level(noise(10, 1), -20))).at(10).beat_count <= 1


def test_silence_and_hum_are_not_turned_up():
    for samples in (np.zeros(100_000), at_level(tone(50, 4) + tone(150, 4) / 3, -45)):
        sound = heard(samples).at(4)
        assert (sound.beat_count, sound.presence, sound.level, sound.bands.max()) == (0, 0, 0, 0)


def test_music_ends_in_rest_though_the_room_hisses_on():
    samples, _ = song(120, 2)
    history = heard(np.concatenate([samples, at_level(noise(15, 1), -50)]))
    assert history.at(3.9).presence == 1
    assert history.at(19).beat_count == history.at(4).beat_count
    assert {history.at(t).presence for t in range(6, 19)} == {0}


def test_a_quiet_record_looks_like_a_party_and_follows_one_within_seconds():
    samples, _ = song(120, 8)
    loud, quiet = at_level(samples, -12), at_level(samples, -52)
    party = levels(heard(loud), 8, 16)
    assert party.min() < 0.4 < 0.9 < party.max()
    assert np.abs(levels(heard(quiet), 8, 16) - party).max() < 0.02
    assert np.abs(levels(heard(np.concatenate([loud, quiet])), 24, 32) - party).mean() < 0.1


def test_sensitivity_raises_what_is_shown_and_lets_fainter_sound_count():
    samples, _ = song(120, 2)
    low, usual, high = (levels(heard(samples, s), 1, 4).mean() for s in (0, 50, 100))
    assert low + 0.05 < usual < high - 0.05
    assert [heard(at_level(samples, -85), s).at(4).presence for s in (50, 100)] == [0, 1]


def test_a_broken_stream_leaves_nothing_broken_behind():
    samples, _ = song(120, 8)
    samples[24_000:24_003] = np.nan, np.inf, -1e30
    shown = levels(heard(samples), 0, 16)
    assert np.isfinite(shown).all()
    assert shown[-100:].max() > 0.9


def test_the_history_keeps_its_last_seconds_however_long_it_runs():
    history = History()
    analysis = Analysis(history)
    for step in range(3000):
        analysis.take(
            Reading(step * STEP_S, np.full(16, 0.01 * (step % 100 < 10)), step % 100 == 0)
        )
    sound = history.at(59.9)
    assert sound.beat_count == 30
    assert sound.since_beats(2) == pytest.approx([1.9, 3.9])
    assert sound.past(Trace.LEVEL, np.float32([9.8, 8.5])) == pytest.approx([1, 0], abs=0.1)
