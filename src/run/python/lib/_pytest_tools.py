"""The fixtures that come with pytest."""
import sys
from pkgutil import resolve_name

import _host
from _pytest_checks import WarningsRecorder
from _pytest_marks import fixture
from _pytest_outcomes import Unsupported

MISSING = object()


class Undoing:
    """A `with` block that calls `undo` at its end."""

    def __init__(self, undo, value=None):
        self.undo, self.value = undo, value

    def __enter__(self):
        return self.value

    def __exit__(self, *error):
        self.undo()


class Partial:
    """The real one has more than this has."""

    def __getattr__(self, name):
        if name.startswith("_"):
            raise AttributeError(name)
        raise Unsupported(f"{type(self).__name__}.{name}")


class Captured(tuple):
    out = property(lambda self: self[0])
    err = property(lambda self: self[1])


class Recorder:
    encoding = "utf-8"
    closed = False

    def __init__(self):
        self.text = ""

    def write(self, text):
        self.text += text
        return len(text)

    def writelines(self, lines):
        self.write("".join(lines))

    def flush(self):
        pass

    def isatty(self):
        return False


class CaptureFixture:
    def __class_getitem__(cls, item):
        return cls

    def __init__(self, convert):
        self._convert = convert
        self._recorders = Recorder(), Recorder()
        self._streams = sys.stdout, sys.stderr
        self._resume()

    def _resume(self):
        sys.stdout, sys.stderr = self._recorders

    def readouterr(self):
        captured = Captured([self._convert(each.text) for each in self._recorders])
        for each in self._recorders:
            each.text = ""
        return captured

    def disabled(self):
        sys.stdout, sys.stderr = self._streams
        return Undoing(self._resume)


def capturing(name, convert):
    def capture():
        captured = CaptureFixture(convert)
        yield captured
        captured.disabled()

    return fixture(capture, name=name)


capsys, capfd = capturing("capsys", str), capturing("capfd", str)
capsysbinary = capturing("capsysbinary", lambda text: text.encode())


class LogCaptureFixture(Partial):
    def __init__(self):
        import logging

        self.records, self._undoings = [], []
        self.handler = logging.Handler()
        self.handler.emit = self.records.append
        pattern = "%(levelname)-8s %(name)s:%(filename)s:%(lineno)d %(message)s"
        self.handler.setFormatter(logging.Formatter(pattern))
        self._logger = logging.getLogger
        self._logger().addHandler(self.handler)

    text = property(lambda self: "".join(self.handler.format(r) + "\n" for r in self.records))
    messages = property(lambda self: [r.getMessage() for r in self.records])
    record_tuples = property(lambda self: [(r.name, r.levelno, r.getMessage()) for r in self.records])

    def clear(self):
        self.records.clear()

    def at_level(self, level, logger=None):
        levels = [(each, each.level) for each in (self._logger(logger), self.handler)]
        for each, _ in levels:
            each.setLevel(level)
        return Undoing(lambda: [each.setLevel(old) for each, old in levels])

    def set_level(self, level, logger=None):
        self._undoings.append(self.at_level(level, logger).undo)


@fixture
def caplog():
    log = LogCaptureFixture()
    yield log
    log._logger().removeHandler(log.handler)
    for undo in reversed(log._undoings):
        undo()


@fixture
def recwarn():
    with WarningsRecorder() as recorder:
        yield recorder


class MonkeyPatch:
    def __init__(self):
        self._undoings = []

    @classmethod
    def context(cls):
        patch = cls()
        return Undoing(patch.undo, patch)

    def _keep(self, target, name, raising):
        old = getattr(target, name) if raising else getattr(target, name, MISSING)
        # A class's own entry, so that a static method is still one afterwards.
        if isinstance(target, type):
            old = vars(target).get(name, MISSING)
        if old is MISSING:
            self._undoings.append(lambda: delattr(target, name))
        else:
            self._undoings.append(lambda: setattr(target, name, old))

    def setattr(self, target, name, value=MISSING, raising=True):
        if value is MISSING:
            value = name
            owner, _, name = target.rpartition(".")
            target = resolve_name(owner)
        self._keep(target, name, raising)
        setattr(target, name, value)

    def delattr(self, target, name=MISSING, raising=True):
        if name is MISSING:
            owner, _, name = target.rpartition(".")
            target = resolve_name(owner)
        if raising or hasattr(target, name):
            self._keep(target, name, True)
            delattr(target, name)

    def setitem(self, mapping, key, value):
        if key in mapping:
            old = mapping[key]
            self._undoings.append(lambda: mapping.__setitem__(key, old))
        else:
            self._undoings.append(lambda: mapping.pop(key, None))
        mapping[key] = value

    def delitem(self, mapping, key, raising=True):
        if raising or key in mapping:
            old = mapping.pop(key)
            self._undoings.append(lambda: mapping.__setitem__(key, old))

    def setenv(self, name, value, prepend=None):
        import os

        rest = prepend + os.environ[name] if prepend and name in os.environ else ""
        self.setitem(os.environ, name, f"{value}{rest}")

    def delenv(self, name, raising=True):
        import os

        self.delitem(os.environ, name, raising)

    def syspath_prepend(self, path):
        sys.path.insert(0, str(path))
        self._undoings.append(lambda: sys.path.remove(str(path)))

    def chdir(self, path):
        import os

        old = os.getcwd()
        self._undoings.append(lambda: os.chdir(old))
        os.chdir(path)

    def undo(self):
        while self._undoings:
            self._undoings.pop()()


@fixture
def monkeypatch():
    with MonkeyPatch.context() as patch:
        yield patch


class TempPathFactory(Partial):
    def mktemp(self, basename, numbered=True):
        from pathlib import Path

        folder = f"/tmp/{basename}{len(_host.list_folder('/tmp')) if numbered else ''}"
        _host.make_folder(folder)
        return Path(folder)


@fixture(scope="session")
def tmp_path_factory():
    return TempPathFactory()


@fixture
def tmp_path(tmp_path_factory):
    return tmp_path_factory.mktemp("test")


class LocalPath(Partial):
    """What `tmpdir` is: a path from before pathlib."""

    def __init__(self, path):
        self._path = path
        self.strpath, self.basename, self.ext = str(path), path.name, path.suffix
        self.exists, self.isfile, self.isdir = path.exists, path.is_file, path.is_dir
        self.open, self.remove = path.open, path.unlink
        self.read_text, self.write_text = path.read_text, path.write_text
        self.read_binary, self.write_binary = path.read_bytes, path.write_bytes

    def __fspath__(self):
        return self.strpath

    __str__ = __fspath__

    def __eq__(self, other):
        return self.strpath == str(other)

    def __hash__(self):
        return hash(self.strpath)

    def join(self, *parts):
        return LocalPath(self._path.joinpath(*parts))

    __truediv__ = join

    def mkdir(self, *parts):
        folder = self.join(*parts)
        folder._path.mkdir()
        return folder

    def listdir(self):
        return [LocalPath(each) for each in self._path.iterdir()]

    def read(self, mode="r"):
        with self.open(mode) as file:
            return file.read()

    def write(self, data, mode="w"):
        if isinstance(data, bytes) and "b" not in mode:
            mode += "b"
        with self.open(mode) as file:
            file.write(data if "b" in mode else str(data))

    def as_cwd(self):
        patch = MonkeyPatch()
        patch.chdir(self.strpath)
        return Undoing(patch.undo)


@fixture
def tmpdir(tmp_path):
    return LocalPath(tmp_path)
