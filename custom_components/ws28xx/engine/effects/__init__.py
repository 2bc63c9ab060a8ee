"""The effects. Adding one is adding a file to this folder; see docs/architecture.md."""

import importlib
import pkgutil

from ._effect import Effect, Ending, Tint


def _discover() -> dict[str, Effect]:
    modules = (module.name for module in pkgutil.iter_modules(__path__))
    effects: list[Effect] = [
        getattr(importlib.import_module(f".{name}", __name__), name)
        for name in modules
        if not name.startswith("_")
    ]
    return {effect.name: effect for effect in sorted(effects, key=lambda effect: effect.name)}


EFFECTS = _discover()

__all__ = ["EFFECTS", "Effect", "Ending", "Tint"]
