"""pytest's fixtures: a test's own, and capsys, monkeypatch, tmp_path and request."""
import sys

import _host
import pytest


def parameters_of(function):
    """Those that have to be given."""
    is_bound = hasattr(function, "__self__")
    function = getattr(function, "__func__", function)
    mocks = [each for each in getattr(function, "patchings", []) if is_mock_argument(each)]
    while hasattr(function, "__wrapped__"):
        function = function.__wrapped__
    code = function.__code__
    required = code.co_argcount - len(function.__defaults__ or ())
    return list(code.co_varnames[:required])[int(is_bound) + len(mocks) :]


def is_mock_argument(patch):
    return patch.new is sys.modules["unittest.mock"].DEFAULT


class Captured(tuple):
    out = property(lambda self: self[0])
    err = property(lambda self: self[1])


class Recorder:
    def __init__(self):
        self.text = ""

    def write(self, text):
        self.text += text
        return len(text)

    def flush(self):
        pass


class Capture:
    def __init__(self):
        self.out, self.err = Recorder(), Recorder()

    def readouterr(self):
        captured = Captured((self.out.text, self.err.text))
        self.out.text = self.err.text = ""
        return captured


def capsys():
    capture = Capture()
    streams = sys.stdout, sys.stderr
    sys.stdout, sys.stderr = capture.out, capture.err
    yield capture
    sys.stdout, sys.stderr = streams


def monkeypatch():
    patch = pytest.MonkeyPatch()
    yield patch
    patch.undo()


def tmp_path():
    from pathlib import Path

    folder = f"/tmp/test{len(_host.list_folder('/tmp'))}"
    _host.make_folder(folder)
    return Path(folder)


class Request:
    def __init__(self, scope, name):
        self.addfinalizer = scope.endings.append
        self.getfixturevalue = scope.value_of
        if (name, "param") in scope.values:
            self.param = scope.values[name, "param"]


class Fixtures:
    def __init__(self):
        built_in = (capsys, monkeypatch, tmp_path)
        self.known = {each.__name__: pytest.fixture(each) for each in built_in}
        self.known["capfd"] = self.known["capsys"]
        self.shared = {}
        self.shared_endings = []

    def collect(self, module):
        for member in list(vars(module).values()):
            if isinstance(member, pytest.Fixture):
                self.known[member.name] = member

    def choices(self, function, seen=()):
        """The fixtures with `params` that it depends on."""
        found = {}
        for name in parameters_of(function):
            fixture = self.known.get(name)
            if fixture and name not in seen:
                found.update(self.choices(fixture.function, (*seen, name)))
                if fixture.params is not None:
                    found[name] = fixture.params
        return list(found.items())

    def for_test(self, owner, values, wanted):
        return Scope(self, owner, values, wanted)

    def close_shared(self):
        close(self.shared_endings)


def close(endings):
    while endings:
        endings.pop()()


class Scope:
    """The fixtures of one test."""

    def __init__(self, fixtures, owner, values, wanted):
        self.fixtures = fixtures
        self.values = dict(values)
        self.endings = []
        self.known = dict(fixtures.known)
        for base in reversed(type(owner).__mro__):
            for member in vars(base).values():
                if isinstance(member, pytest.Fixture):
                    self.known[member.name] = member.bound_to(owner)
        self.wanted = [name for name, each in self.known.items() if each.autouse] + wanted

    def __enter__(self):
        return self

    def __exit__(self, *error):
        close(self.endings)

    def arguments_for(self, function, asker=None):
        while self.wanted:
            self.value_of(self.wanted.pop(0))
        return {
            name: Request(self, asker) if name == "request" else self.value_of(name)
            for name in parameters_of(function)
        }

    def value_of(self, name):
        if name in self.values:
            return self.values[name]
        if name not in self.known:
            raise LookupError(f"fixture '{name}' not found")
        fixture = self.known[name]
        is_shared = fixture.scope != "function" and fixture.params is None
        store = self.fixtures.shared if is_shared else self.values
        if name not in store:
            endings = self.fixtures.shared_endings if is_shared else self.endings
            store[name] = self.make(fixture, endings)
        return store[name]

    def make(self, fixture, endings):
        made = fixture.function(**self.arguments_for(fixture.function, fixture.name))
        if type(made).__name__ != "generator":
            return made
        value = next(made)
        endings.append(lambda: next(made, None))
        return value
