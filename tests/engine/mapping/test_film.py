"""Films are rendered from the bytes that the engine sends, and really compressed."""

import io

import numpy as np
import pytest

from custom_components.ws28xx.engine.mapping import MappingError
from custom_components.ws28xx.engine.mapping.film import pictures_in
from custom_components.ws28xx.engine.mapping.spots import find_pixels
from custom_components.ws28xx.engine.scan_code import MAX_SCANNED, words
from devtools.tree import Room, looping, tree, turned, write_film


def scanned(film, pixels):
    return find_pixels(pictures_in(io.BytesIO(film)), pixels).points[:, :2]


def filmed(tmp_path, frames, codec="libx264"):
    write_film(tmp_path / "film.mp4", frames, codec)
    return (tmp_path / "film.mp4").read_bytes()


@pytest.mark.timeout(300)
@pytest.mark.parametrize(("codec", "seed"), [("libx264", 11), ("libx265", 12)])
def test_a_tree_is_found_whichever_way_the_phone_was_held(tmp_path, codec, seed):
    room = Room(tree(500, seed), (540, 960), seed)
    start_s = np.random.default_rng(seed).uniform(0, 60)
    film = filmed(tmp_path, room.frames(looping(500), start_s, 12), codec)
    assert 0.6 < room.visible.mean() < 0.9
    truth, height = room.truth, room.height / room.width
    for quarters in range(4):
        off = np.linalg.norm(scanned(turned(film, quarters), 500) - truth, axis=1)
        assert (off[room.visible] < 0.01).mean() >= 0.95
        assert np.nanmax(off) <= 0.05
        truth, height = np.stack([truth[:, 1], 1 - truth[:, 0]], axis=1) / height, 1 / height


def twinkling(time_s):
    return np.random.default_rng(int(time_s / 0.35)).integers(0, 2, (60, 1)) * 64


@pytest.mark.parametrize(
    ("wire", "length_s", "cause"),
    [
        (twinkling, 12, "cannot be made out"),
        (lambda _: np.zeros((60, 1)), 12, "Nothing changes|cannot be made out"),
        (twinkling, 6, "too short.*at least 12 seconds"),
    ],
)
def test_a_film_of_something_else_gives_no_positions(tmp_path, wire, length_s, cause):
    film = filmed(tmp_path, Room(tree(60), (180, 320)).frames(wire, 0, length_s))
    with pytest.raises(MappingError, match=cause):
        scanned(film, 60)


@pytest.mark.parametrize(
    "data", [b"", b"holiday", b"ffconcat version 1.0\nfile other.mp4\n", b"\0\0\0\x18ftypmp42"]
)
def test_what_is_no_film_says_so(data):
    with pytest.raises(MappingError, match="cannot be read as a film"):
        scanned(data, 60)


def test_every_pixel_is_lit_half_of_the_time_and_unlike_any_other():
    signs = words().astype(np.float32) * 2 - 1
    differing = (32 - signs @ signs.T) / 2 + 99 * np.eye(MAX_SCANNED, dtype=np.float32)
    assert not signs.sum(axis=1).any()
    assert (differing[:512, :512].min(), differing.min()) == (12, 8)


def test_the_loop_changes_less_than_three_times_a_second():
    wire, times = looping(40), np.arange(0, 12, 0.01)
    frames = np.array([wire(time_s) for time_s in times])
    changes = times[1:][(frames[1:] != frames[:-1]).any(axis=(1, 2))]
    assert (len(changes), set(frames.flat)) == (34, {0, 64})
    assert np.diff(changes).min() > 1 / 3
