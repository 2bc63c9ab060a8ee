"""Starts the child from the integration's folder, as `python -P launch.py [film ...]`.

It loads this folder as the package `ws28xx`. Importing it through the integration would load
Home Assistant, and putting that folder on `sys.path` would shadow the standard `select`.
"""

import importlib
import importlib.util
from pathlib import Path
import sys

if __name__ == "__main__":
    if importlib.util.find_spec("voluptuous") is None:
        # Home Assistant no longer needs the package itself, and stands in for it in this way.
        importlib.import_module("probatio.compat").install_as_voluptuous()
    spec = importlib.util.spec_from_file_location("ws28xx", Path(__file__).with_name("__init__.py"))
    assert spec is not None
    assert spec.loader is not None
    sys.modules["ws28xx"] = package = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(package)
    module = "mapping.worker" if sys.argv[1:2] == ["film"] else "process.child"
    importlib.import_module(f"ws28xx.{module}").main()
