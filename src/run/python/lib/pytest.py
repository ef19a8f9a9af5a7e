"""The parts of pytest that lessons use. _testing.py runs the tests."""
import sys
from pkgutil import resolve_name


class Skipped(BaseException):
    pass


class Failed(BaseException):
    __module__ = "builtins"


def skip(reason="", **options):
    raise Skipped(reason)


xfail = skip


def fail(reason="", **options):
    raise Failed(reason)


def importorskip(name, **options):
    try:
        __import__(name)
    except ImportError:
        skip(f"could not import {name!r}")
    return sys.modules[name]


def main(*arguments, **options):
    import _testing

    _testing.run_module(sys.modules["__main__"])
    return 0


class raises:
    def __init__(self, expected, *call, match=None, **keywords):
        self._expected = expected
        self._pattern = match
        if call:
            with self:
                call[0](*call[1:], **keywords)

    def __enter__(self):
        return self

    def __exit__(self, kind, value, traceback):
        if kind is None:
            fail(f"DID NOT RAISE {self._expected}")
        if not issubclass(kind, self._expected):
            return False
        self.type, self.value, self.typename = kind, value, kind.__name__
        if self._pattern is not None:
            self.match(self._pattern)
        return True

    def match(self, pattern):
        import re

        if not re.search(pattern, str(self.value)):
            raise AssertionError(f"The pattern {pattern!r} is not in {str(self.value)!r}.")
        return True


class approx:
    def __init__(self, expected, rel=None, abs=None, nan_ok=False):
        self._expected = expected
        self._options = (rel, abs, nan_ok)

    def _tolerance(self):
        relative, absolute, _ = self._options
        if relative is None and absolute is not None:
            return absolute
        relative = 1e-6 if relative is None else relative
        return max(relative * abs(self._expected), 1e-12 if absolute is None else absolute)

    def __eq__(self, actual):
        expected = self._expected
        if isinstance(expected, dict):
            if not isinstance(actual, dict) or set(actual) != set(expected):
                return False
            return all(approx(expected[key], *self._options) == actual[key] for key in expected)
        if isinstance(expected, (list, tuple)):
            if not isinstance(actual, (list, tuple)) or len(actual) != len(expected):
                return False
            return all(approx(a, *self._options) == b for a, b in zip(expected, actual))
        if actual == expected:
            return True
        if not isinstance(actual, (int, float)) or not isinstance(expected, (int, float)):
            return False
        if expected != expected:
            return self._options[2] and actual != actual
        return abs(expected) != float("inf") and abs(actual - expected) <= self._tolerance()

    def __ne__(self, actual):
        return not self == actual

    def __repr__(self):
        if isinstance(self._expected, (int, float)):
            return f"{self._expected} ± {self._tolerance():.1e}"
        return f"approx({self._expected!r})"


class Mark:
    def __init__(self, name, args=(), kwargs=None):
        self.name, self.args, self.kwargs = name, args, kwargs or {}

    def __call__(self, *args, **kwargs):
        if len(args) == 1 and not kwargs and callable(args[0]):
            args[0].pytestmark = marks_of(args[0]) + [self]
            return args[0]
        return Mark(self.name, self.args + args, {**self.kwargs, **kwargs})

    def applies(self):
        if self.name not in ("skipif", "xfail"):
            return True
        return bool(self.args[0] if self.args else self.kwargs.get("condition", True))


class Marks:
    def __getattr__(self, name):
        if name.startswith("_"):
            raise AttributeError(name)
        return Mark(name)


mark = Marks()


def marks_of(owner):
    marks = getattr(owner, "pytestmark", [])
    return [marks] if isinstance(marks, Mark) else list(marks)


class Case:
    def __init__(self, *values, id=None, marks=()):
        self.values, self.id = values, id
        self.marks = [marks] if isinstance(marks, Mark) else list(marks)


param = Case


class Fixture:
    def __init__(self, function, scope="function", params=None, autouse=False, ids=None, name=None):
        self.function, self.scope, self.params, self.autouse = function, scope, params, autouse
        self.name = name or function.__name__

    def bound_to(self, owner):
        method = self.function.__get__(owner, type(owner))
        return Fixture(method, self.scope, self.params, self.autouse, name=self.name)


def fixture(function=None, **options):
    if function is None:
        return lambda function: Fixture(function, **options)
    return Fixture(function, **options)


MISSING = object()


class MonkeyPatch:
    def __init__(self):
        self._undoings = []

    def setattr(self, target, name, value=MISSING, raising=True):
        if value is MISSING:
            value = name
            owner, _, name = target.rpartition(".")
            target = resolve_name(owner)
        old = getattr(target, name) if raising else getattr(target, name, MISSING)
        if old is MISSING:
            self._undoings.append(lambda: delattr(target, name))
        else:
            self._undoings.append(lambda: setattr(target, name, old))
        setattr(target, name, value)

    def setitem(self, mapping, key, value):
        self.delitem(mapping, key, raising=False)
        self._undoings.append(lambda: mapping.pop(key, None))
        mapping[key] = value

    def delitem(self, mapping, key, raising=True):
        if raising or key in mapping:
            old = mapping.pop(key)
            self._undoings.append(lambda: mapping.update({key: old}))

    def setenv(self, name, value):
        import os

        self.setitem(os.environ, name, str(value))

    def delenv(self, name, raising=True):
        import os

        self.delitem(os.environ, name, raising)

    def chdir(self, path):
        import os

        old = os.getcwd()
        self._undoings.append(lambda: os.chdir(old))
        os.chdir(path)

    def undo(self):
        while self._undoings:
            self._undoings.pop()()
