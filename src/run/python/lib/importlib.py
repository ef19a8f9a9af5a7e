"""Brython's own sets up CPython's machinery for imports, which is slow and is not used here."""
import sys


def import_module(name, package=None):
    if name.startswith("."):
        levels = len(name) - len(name.lstrip("."))
        name = package.rsplit(".", levels - 1)[0] + name[levels - 1 :]
    __import__(name)
    return sys.modules[name]


def reload(module):
    del sys.modules[module.__name__]
    for name, value in vars(import_module(module.__name__)).items():
        setattr(module, name, value)
    return module


def invalidate_caches():
    pass
