"""Sound that ffmpeg takes from a PulseAudio source or a stream."""

from collections.abc import Mapping
import os
import re
import subprocess
from typing import Any, ClassVar

import voluptuous as vol

from ...layout.values import Validator
from ...sound.bands import SAMPLE_HZ, STEP_S, Reading, Splitter
from .source import Source, SourceError

_DEFAULT = "default"
_PULSE_SOURCE = re.compile(r"[\w@][\w.@+-]{0,199}", re.ASCII)
_URL = re.compile(r"(https?|rtsp)://[^\s/?#]+[!-~]*", re.ASCII)
# All that those URLs need. It also binds what they lead to, so a playlist cannot name a file.
_PROTOCOLS = "http,https,httpproxy,tcp,tls,crypto,rtp"
_STALLED_S = 10
# A burst is played out a little fast, so that waiting readings never pile up.
_CATCH_UP = 0.95
# A microphone's burst is old news, while a stream's comes early.
_MOST_BEHIND_S, _MOST_BEHIND_A_STREAM_S = STEP_S, 1
_MOST_WAITING = round(2 / STEP_S)


def _input(value: Any) -> str:
    """Accept an input. The error does not quote it, since a URL may hold a password."""
    text = value.strip() if isinstance(value, str) else ""
    if len(text) > 2000 or not (text.isascii() and text.isprintable()):
        text = ""
    if not (_PULSE_SOURCE.fullmatch(text) or _URL.fullmatch(text)):
        raise vol.Invalid(
            "must be the name of a PulseAudio source, such as default, or an address without "
            "spaces that starts with http://, https:// or rtsp://"
        )
    return text


def command_for(given: str) -> list[str]:
    """Word the call. The user's text is only ever the one argument after `-i`."""
    if not _URL.fullmatch(given):
        options = f"-f pulse -name ws28xx -channels 1 -sample_rate {SAMPLE_HZ} -fragment_size 480"
        options += " -analyzeduration 1 -probesize 8192"
    else:
        # In microseconds. This ends an ffmpeg whose engine was killed while its stream stood still.
        timeout = "-rtsp_transport tcp -timeout" if given.startswith("rtsp") else "-re -rw_timeout"
        options = f"-protocol_whitelist {_PROTOCOLS} {timeout} {2 * _STALLED_S * 10**6}"
        # Enough to find the sound beside a camera's picture, and no more, as the light would lag.
        options += " -analyzeduration 500000 -probesize 1000000 -formatprobesize 8192"
    start = f"ffmpeg -nostdin -loglevel error {options} -i"
    end = f"-vn -ac 1 -ar {SAMPLE_HZ} -f f32le -flush_packets 1 pipe:1"
    return [*start.split(), given, *end.split()]


class Ffmpeg(Source):
    """Runs ffmpeg, which sends plain samples down a pipe."""

    name = "ffmpeg"
    optional: ClassVar[Mapping[str, Validator]] = {"input": _input}

    def __init__(self, fields: Mapping[str, Any], now_s: float) -> None:
        super().__init__(fields, now_s)
        self._input: str = fields.get("input", _DEFAULT)
        self._behind_s = _MOST_BEHIND_A_STREAM_S if _URL.fullmatch(self._input) else _MOST_BEHIND_S
        self._splitter = Splitter()
        self._data_s, self._last_s = now_s, 0.0
        self._complaint = b""
        try:
            self._process = subprocess.Popen(
                command_for(self._input),
                stdin=subprocess.DEVNULL,
                stdout=subprocess.PIPE,
                stderr=subprocess.PIPE,
            )
        except FileNotFoundError:
            raise SourceError("ffmpeg is not installed. Install it on this machine.") from None
        except OSError as err:
            raise SourceError(f"ffmpeg cannot be started: {err.strerror}.") from None
        assert self._process.stdout
        assert self._process.stderr
        self._samples, self._log = self._process.stdout, self._process.stderr
        self.descriptor = self._samples.fileno()
        os.set_blocking(self._log.fileno(), False)

    def read(self, now_s: float) -> None:
        """Split what ffmpeg has sent into bands."""
        if not (data := os.read(self._samples.fileno(), 1 << 15)):
            raise SourceError(self._last_words())
        self._data_s = now_s
        for power in self._splitter.take(data):
            if len(self.readings) < _MOST_WAITING:
                due_s = max(self._last_s + STEP_S * _CATCH_UP, now_s)
                self._last_s = min(due_s, now_s + self._behind_s)
                self.readings.append(Reading(self._last_s, power))

    def _read_log(self) -> None:
        self._complaint = (self._complaint + (self._log.read() or b""))[-4000:]

    def _last_words(self) -> str:
        self._read_log()
        lines = self._complaint.decode(errors="replace").strip().splitlines()
        # Each line names its subject first, which can be the URL with its password.
        cause = lines[-1].rpartition(": ")[2].rpartition("] ")[2].rstrip(".") if lines else ""
        cause = re.sub(r"\S+://\S+", "it", cause)[:200]
        if _URL.fullmatch(self._input):
            return f"The stream cannot be read: {cause}." if cause else "The stream has ended."
        return (
            f"PulseAudio gives no sound from {self._input}. Check that it runs, and that the "
            f"microphone is plugged in and has this name. ffmpeg says: {cause or 'nothing'}."
        )

    def check(self, now_s: float) -> str | None:
        """Give up on an ffmpeg that has stalled. One whose log is not read would stall too."""
        self._read_log()
        if now_s > self._data_s + _STALLED_S:
            raise SourceError(f"ffmpeg has had no sound for {_STALLED_S} seconds.")
        return None

    def close(self) -> None:
        """End ffmpeg, which has nothing to save."""
        with self._process:
            self._process.kill()
