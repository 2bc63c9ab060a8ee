"""A real Home Assistant on loopback, already onboarded, for the demo and the end-to-end tests."""

from collections.abc import Callable, Mapping, Sequence
import contextlib
import json
import os
from pathlib import Path
import shutil
import socket
import subprocess
import sys
import time
from typing import Any, Self
from urllib.error import HTTPError
from urllib.parse import urlencode
from urllib.request import ProxyHandler, Request, build_opener

INTEGRATION = Path(__file__).parents[1] / "custom_components" / "ws28xx"

_CONFIGURATION = """\
homeassistant:
  name: LED demo
  country: GB
  language: en
  time_zone: UTC
  auth_providers:
    - type: trusted_networks
      trusted_networks: [127.0.0.1]
      allow_bypass_login: true
frontend:
conversation:
automation: !include automations.yaml
scene: !include scenes.yaml
script: !include scripts.yaml
"""
_OWNER = {
    "id": "00000000000040008000000000000000",
    "name": "Demo",
    "group_ids": ["system-admin"],
    "is_owner": True,
    "is_active": True,
    "system_generated": False,
}


def wait_for[T](check: Callable[[], T], what: str, timeout_s: float = 30) -> T:
    """Poll until `check` returns something true."""
    deadline = time.monotonic() + timeout_s
    while not (result := check()):
        if time.monotonic() > deadline:
            raise TimeoutError(f"Gave up waiting for {what}")
        time.sleep(0.05)
    return result


def free_port(wanted: int = 0, kind: int = socket.SOCK_STREAM) -> int:
    """Return the wanted loopback port if it is free, or else any that is."""
    with socket.socket(type=kind) as probe:
        if kind == socket.SOCK_STREAM:
            probe.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        try:
            probe.bind(("127.0.0.1", wanted))
        except OSError:
            probe.bind(("127.0.0.1", 0))
        return int(probe.getsockname()[1])


class Hass:
    """A configuration folder with only our integration copied in, and its process."""

    def __init__(
        self, folder: Path, *, port: int = 0, env: Mapping[str, str] | None = None, yaml: str = ""
    ) -> None:
        self.folder = folder
        self.port = free_port(port)
        self.url = f"http://127.0.0.1:{self.port}"
        self.token = ""
        self._env = {**os.environ, "no_proxy": "*", **(env or {})}
        # It runs a copy of the integration, so measuring coverage would only slow it down.
        self._env.pop("COVERAGE_PROCESS_CONFIG", None)
        self._process: subprocess.Popen[bytes] | None = None
        shutil.copytree(
            INTEGRATION,
            folder / "custom_components" / "ws28xx",
            # Bytecode that another process is just writing.
            ignore=shutil.ignore_patterns("*.pyc.*"),
        )
        (folder / "configuration.yaml").write_text(_CONFIGURATION + yaml)
        for name, empty in (("automations", "[]"), ("scenes", "[]"), ("scripts", "{}")):
            (folder / f"{name}.yaml").write_text(empty)
        # In configuration.yaml this would be a trial, and revert to every interface in minutes.
        self.store("http", 1, {"server_host": ["127.0.0.1"], "server_port": self.port})
        self.store("onboarding", 4, {"done": ["user", "core_config", "analytics", "integration"]})
        self.store("auth", 1, {"users": [_OWNER], "credentials": [], "refresh_tokens": []})

    def store(self, key: str, version: int, data: object) -> None:
        """Write one of Home Assistant's stored files, before it starts."""
        (self.folder / ".storage").mkdir(exist_ok=True)
        stored = {"version": version, "minor_version": 1, "key": key, "data": data}
        (self.folder / ".storage" / key).write_text(json.dumps(stored))

    def add_dashboard(self, path: str, title: str, sections: Sequence[object]) -> None:
        """Store a dashboard of sections, each a list of cards, before Home Assistant starts."""
        item = {
            "id": "ours",
            "url_path": path,
            "title": title,
            "icon": "mdi:home",
            "mode": "storage",
        }
        shown = {"show_in_sidebar": True, "require_admin": False}
        self.store("lovelace_dashboards", 1, {"items": [item | shown]})
        grids = [{"type": "grid", "cards": cards} for cards in sections]
        view = {"type": "sections", "title": title, "max_columns": 3, "sections": grids}
        self.store("lovelace.ours", 1, {"config": {"views": [view]}})

    @property
    def log(self) -> str:
        """All that Home Assistant has printed."""
        return (self.folder / "output.log").read_text()

    @property
    def process(self) -> subprocess.Popen[bytes]:
        """The latest process."""
        assert self._process
        return self._process

    def start(self) -> None:
        """Start Home Assistant, with $HASS_PYTHON if that is set, and wait until it runs."""
        python = os.environ.get("HASS_PYTHON", sys.executable)
        runner = Path(__file__).with_name("offline_hass.py")
        with (self.folder / "output.log").open("ab") as output:
            self._process = subprocess.Popen(
                [python, "-P", runner, "--config", self.folder, "--skip-pip", "--ignore-os-check"],
                stdin=subprocess.DEVNULL,
                stdout=output,
                stderr=output,
                env=self._env,
            )
        try:
            wait_for(self._is_running, "Home Assistant to start", 180)
        except BaseException:
            self.process.kill()
            raise

    def _is_running(self) -> bool:
        if self.process.poll() is not None:
            raise RuntimeError(f"Home Assistant ended:\n{self.log}")
        with contextlib.suppress(OSError):
            self.token = self.token or self._log_in()
            return bool(self.request("/api/config")["state"] == "RUNNING")
        return False

    def _log_in(self) -> str:
        client = {"client_id": f"{self.url}/"}
        flow = {**client, "redirect_uri": f"{self.url}/", "handler": ["trusted_networks", None]}
        code = self.request("/auth/login_flow", flow)["result"]
        form = urlencode({**client, "grant_type": "authorization_code", "code": code})
        return str(self.request("/auth/token", form.encode())["access_token"])

    def stop(self) -> None:
        """Shut Home Assistant down in good order."""
        self.process.terminate()
        try:
            self.process.wait(60)
        finally:
            self.process.kill()

    def __enter__(self) -> Self:
        self.start()
        return self

    def __exit__(self, *_: object) -> None:
        self.stop()

    def request(self, path: str, body: object = None) -> Any:
        """Use the REST API: a GET, or with a body a POST."""
        data = body if body is None or isinstance(body, bytes) else json.dumps(body).encode()
        request = Request(self.url + path, data, {"Authorization": f"Bearer {self.token}"})
        try:
            with build_opener(ProxyHandler({})).open(request, timeout=60) as response:
                return json.load(response)
        except HTTPError as err:
            with err:
                err.add_note(err.read().decode())
            raise

    def call(self, action: str, **data: object) -> None:
        """Call an action such as `light.turn_on`."""
        self.request(f"/api/services/{action.replace('.', '/')}", data)

    def state(self, entity_id: str) -> Any:
        """Return an entity's state object, or None."""
        states = self.request("/api/states")
        return next((state for state in states if state["entity_id"] == entity_id), None)

    def layout(self) -> Any:
        """Return the running layout document."""
        answer = self.request("/api/services/ws28xx/get_layout?return_response", {})
        return answer["service_response"]["layout"]

    def add_integration(self, *answers: Mapping[str, object]) -> None:
        """Go through the config flow. Forms beyond the given answers are just submitted."""
        step = self.request("/api/config/config_entries/flow", {"handler": "ws28xx"})
        waiting = list(answers)
        while step["type"] == "form":
            if step["errors"]:
                raise ValueError(step["description_placeholders"])
            path = f"/api/config/config_entries/flow/{step['flow_id']}"
            step = self.request(path, waiting.pop(0) if waiting else {})
