"""A stand-in for a WLED's web server, on loopback."""

from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
import json
import threading

from tests.engine.wled.files import config, output, presets, seg

LIVE = {"maxbri": True, "no-gc": True, "timeout": 25, "dmx": {"addr": 1}}


def answers(*outputs, live=None, state=None, **led):
    """Give what a device answers, by path."""
    cfg = config(*outputs or [output(4), output(6, 4, type=30)], **led)
    cfg["if"]["live"] = LIVE | (live or {})
    return {
        "json/info": {"name": "Porch", "ver": "0.15.1", "brand": "WLED", "leds": {"count": 10}},
        "json/cfg": cfg,
        "json/state": {
            "on": True,
            "seg": [seg(0, 3, "Left"), seg(3, 10, "Right")],
            **(state or {}),
        },
        "presets.json": presets(seg(0, 10, "Whole", fx=9)),
    }


class WledDevice(ThreadingHTTPServer):
    """An answer is JSON, bytes, or a function that is given the request's handler."""

    def __init__(self):
        super().__init__(("127.0.0.1", 0), _Handler)
        self.answers, self.requests, self.stopping = answers(), [], threading.Event()
        self.address = f"127.0.0.1:{self.server_port}"
        self.daemon_threads = False
        self._thread = threading.Thread(target=self.serve_forever, args=(0.01,))
        self._thread.start()

    def stop(self):
        self.stopping.set()
        self.shutdown()
        self._thread.join()
        self.server_close()

    def handle_error(self, request, client_address):
        """Let a client hang up."""


class _Handler(BaseHTTPRequestHandler):
    def log_request(self, code="-", size="-"):
        self.server.requests.append(self.command)

    def log_error(self, *_):
        pass

    def do_GET(self):
        answer = self.server.answers.get(self.path[1:])
        if answer is None:
            self.send_error(404)
        elif callable(answer):
            answer(self)
        else:
            self.send_response(200)
            self.end_headers()
            self.wfile.write(answer if isinstance(answer, bytes) else json.dumps(answer).encode())
