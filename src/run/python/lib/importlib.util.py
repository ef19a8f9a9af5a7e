from importlib import import_module


def find_spec(name, package=None):
    """Programs use this to ask whether a package is installed."""
    try:
        return import_module(name, package)
    except ImportError:
        return None
