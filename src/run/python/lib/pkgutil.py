"""What unittest.mock and pytest's monkeypatch ask for."""
from importlib import import_module


def resolve_name(dotted):
    reached, *parts = dotted.replace(":", ".").split(".")
    found = import_module(reached)
    for part in parts:
        reached += "." + part
        found = getattr(found, part) if hasattr(found, part) else import_module(reached)
    return found
