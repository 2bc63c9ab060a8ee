"""Shares one supply's current between its strips."""

from collections.abc import Sequence

from .send import Port


class SharedBudget:
    """Dims all strips of a supply by the same factor."""

    def __init__(self, max_milliamps: float, ports: Sequence[Port]) -> None:
        self.ports = ports
        self._available = max(max_milliamps - sum(port.idle_milliamps for port in ports), 0)
        self._scale = 1.0

    def finish(self, prepared: Sequence[Port], now_s: float) -> None:
        """Finish the prepared frames so that the sum holds."""
        wanted = sum(port.wanted_milliamps for port in self.ports)
        scale = self._available / wanted if wanted > self._available else 1
        # Those that go down make room first.
        for port in sorted(prepared, key=lambda p: p.wanted_milliamps * scale - p.milliamps):
            share = port.wanted_milliamps * scale
            left = self._available - sum(p.milliamps for p in self.ports if p is not port)
            port.finish(now_s, max(min(share, left), 0))
            if left < 0.999 * share:
                port.wake(now_s)
        if scale != self._scale:
            self._scale = scale
            for port in self.ports:
                if port not in prepared:
                    port.wake(now_s)
