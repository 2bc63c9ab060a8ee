"""Takes one steady picture for each turn of the code out of a phone's film."""

from collections.abc import Iterator
from typing import BinaryIO

import av
import numpy as np
from numpy.typing import NDArray

from ..arrays import Bytes, Floats
from ..scan_code import PICTURE_S, PICTURES
from . import MappingError
from .spots import FEWEST_PICTURES, SIDE

# Only these are tried, since FFmpeg also takes playlists that name other files and addresses.
_OPTIONS = {
    "format_whitelist": "mov,mp4,m4a,3gp,3g2,mj2,matroska,webm,avi",
    "protocol_whitelist": "",
}
_MOST_PIXELS = 8192 * 4352
_USED_S, _APART_S = 13.0, 0.095
# A frame this near to a change may show some of both pictures.
_BLURRED_S = 0.06
# In points of the halved picture, how far the camera may shake.
_SHAKE = 10
_TOO_SHORT = f"Film for at least {PICTURES * PICTURE_S + 1:.0f} seconds"


def _frames(file: BinaryIO) -> Iterator[tuple[float, Bytes]]:
    """Give ten grey, upright frames a second from the middle, when no finger is on the phone."""
    with av.open(file, "r", options=_OPTIONS) as film:
        if not film.streams.video:
            raise MappingError("This file has no picture. Choose the film from the camera app")
        stream = film.streams.video[0]
        stream.thread_type, stream.thread_count = "AUTO", 2
        stream.codec_context.options = {"max_pixels": str(_MOST_PIXELS)}
        skipped = max((film.duration or 0) - int(_USED_S * av.time_base), 0) // 2
        start_s = ((film.start_time or 0) + skipped) / av.time_base
        if skipped:
            film.seek(int(start_s * av.time_base))
        next_s, size = start_s, None
        for frame in film.decode(stream):
            if frame.time is None or frame.time < next_s:
                continue
            if frame.time > start_s + _USED_S:
                return
            next_s, scale = frame.time + _APART_S, min(SIDE / max(frame.width, frame.height), 1)
            size = size or [max(round(side * scale), 16) for side in (frame.width, frame.height)]
            grey = frame.reformat(size[0], size[1], "gray", interpolation="AREA").to_ndarray()
            yield frame.time, np.rot90(grey, round(frame.rotation / 90)).astype(np.uint8)


def _halved(frame: Bytes | NDArray[np.floating]) -> Floats:
    even = frame[: frame.shape[0] // 2 * 2, : frame.shape[1] // 2 * 2].astype(np.float32)
    return even[::2, ::2] + even[1::2, ::2] + even[::2, 1::2] + even[1::2, 1::2]


def _first_change_s(times: NDArray[np.float64], frames: list[Bytes]) -> float:
    """Find the beat on which the picture changes, from the frames that differ most."""
    moved, before = [], None
    for frame in frames:
        small = _halved(_halved(frame) / 4)
        if before is not None:
            moved.append(np.square(small - before).mean())
        before = small
    middles = (times[1:] + times[:-1]) / 2
    beat = np.sum((moved - np.mean(moved)) * np.exp(2j * np.pi * middles / PICTURE_S))
    return float(np.angle(beat) / (2 * np.pi) * PICTURE_S)


def _climbed(scores: NDArray[np.floating], row: int, column: int) -> tuple[int, int]:
    """Go uphill to the nearest peak. On pixels in a grid, a higher one may be a whole step off."""
    for _ in range(_SHAKE):
        around = scores[np.ix_(row + np.arange(-1, 2), column + np.arange(-1, 2))]
        down, right = np.unravel_index(around.argmax(), around.shape)
        row, column = (int(np.clip(n - 1, -_SHAKE, _SHAKE)) for n in (row + down, column + right))
    return row, column


def _steadied(frames: list[Bytes]) -> Iterator[Bytes]:
    """Move each frame onto the mean of all, in which every pixel is half lit."""
    mean = sum(map(_halved, frames), np.float32(0)) / len(frames)
    rows, columns = np.ix_(np.fft.fftfreq(mean.shape[0]), np.fft.rfftfreq(mean.shape[1]))
    # Broad light changes with the code, and tells nothing of the camera.
    reference = np.fft.rfft2(mean) * np.minimum((rows**2 + columns**2) * 200, 1).astype(np.float32)
    row = column = 0
    for frame in frames:
        scores = np.fft.irfft2(reference * np.fft.rfft2(_halved(frame)).conj(), mean.shape)
        if scores.std():
            row, column = _climbed(scores, row, column)
        shift = []
        for place, line in ((row, scores[:, column]), (column, scores[row])):
            before, peak, after = line[place - 1], line[place], line[place + 1]
            between = (after - before) / (2 * max(2 * peak - before - after, 1e-9))
            shift.append(round(2 * (place + float(np.clip(between, -0.5, 0.5)))))
        yield np.roll(frame, shift, (0, 1))


def pictures_in(file: BinaryIO) -> dict[int, Bytes]:
    """Give the pictures of the code, numbered from wherever the film begins. This blocks."""
    found = []
    try:
        for sample in _frames(file):
            found.append(sample)  # noqa: PERF402 - a film that is cut off may hold enough
    except av.FFmpegError as err:
        if not found:
            raise MappingError(
                "This file cannot be read as a film. Choose an MP4 or MOV from the camera app"
            ) from err
    found = [(time_s, frame) for time_s, frame in found if frame.shape == found[0][1].shape]
    if len(found) < FEWEST_PICTURES:
        raise MappingError(f"The film is too short. {_TOO_SHORT}")
    times, frames = np.array([time_s for time_s, _ in found]), [frame for _, frame in found]
    turns, into_s = np.divmod(times - _first_change_s(times, frames), PICTURE_S)
    clear = np.flatnonzero(abs(into_s - PICTURE_S / 2) < PICTURE_S / 2 - _BLURRED_S)
    frames = [frames[index] for index in clear]
    del found
    numbers = (turns[clear].astype(int) % PICTURES).tolist()
    if len(set(numbers)) < FEWEST_PICTURES:
        raise MappingError(f"The film is too short, or has too few frames. {_TOO_SHORT}")
    sums = {number: np.zeros(frames[0].shape, np.uint16) for number in set(numbers)}
    for number, frame in zip(numbers, _steadied(frames), strict=True):
        sums[number] += frame
    return {n: (sums.pop(n) // numbers.count(n)).astype(np.uint8) for n in sorted(sums)}
