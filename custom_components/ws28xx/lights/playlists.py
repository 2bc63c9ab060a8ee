"""Where a playlist has got to. Like an effect, that follows from the time since it began."""

from dataclasses import dataclass
import random

from ..engine.layout.model import Entry, Playlist

# A timer for a turn's end can fire a moment early.
_SLACK_S = 0.01
_ROUNDS_TO_START_FROM = 1000


@dataclass(frozen=True)
class Turn:
    """One entry's time on the light."""

    entry: Entry
    start_s: float

    @property
    def end_s(self) -> float:
        """When the next entry begins."""
        return self.start_s + self.entry.duration_s


def _shuffled(playlist: Playlist, number: int) -> list[int]:
    count = len(playlist.entries)
    return random.Random(f"{playlist.id} {number}").sample(range(count), count)


def _round(playlist: Playlist, number: int) -> list[Entry]:
    """Order the entries of one round. None comes twice in a row."""
    if not playlist.shuffle or len(playlist.entries) < 3:
        return list(playlist.entries)
    order = _shuffled(playlist, number)
    if order[0] == _shuffled(playlist, number - 1)[-1]:
        order[:2] = order[1], order[0]
    return [playlist.entries[index] for index in order]


def origin_for(playlist: Playlist, now_s: float) -> float:
    """Start a playlist now. A shuffled one starts at any round, so that its order is new."""
    rounds = random.randrange(_ROUNDS_TO_START_FROM) if playlist.shuffle else 0
    return now_s - rounds * playlist.duration_s


def turn_at(playlist: Playlist, origin_s: float, now_s: float) -> Turn:
    """Find what shows at a time."""
    number = int(max(now_s + _SLACK_S - origin_s, 0) // playlist.duration_s)
    start_s = origin_s + number * playlist.duration_s
    for entry in _round(playlist, number):
        if (turn := Turn(entry, start_s)).end_s > now_s + _SLACK_S:
            break
        start_s = turn.end_s
    return turn
