"""open(), over the step's files. Every write is stored at once, since few lessons close a file."""
import _host
from _streams import ByteStream, TextIOWrapper

PROBLEMS = {
    FileNotFoundError: (2, "No such file or directory"),
    FileExistsError: (17, "File exists"),
    NotADirectoryError: (20, "Not a directory"),
    IsADirectoryError: (21, "Is a directory"),
    OSError: (39, "Directory not empty"),
}


def problem(kind, path):
    return kind(*PROBLEMS[kind], name_of(path))


def name_of(path):
    if hasattr(path, "__fspath__"):
        path = path.__fspath__()
    if not isinstance(path, str):
        raise TypeError(f"expected str, bytes or os.PathLike object, not {type(path).__name__}")
    return path


def locate(path):
    return _host.locate(name_of(path))


def existing(path):
    place = locate(path)
    if not name_of(path) or not (_host.is_file(place) or _host.is_folder(place)):
        raise problem(FileNotFoundError, path)
    return place


def in_a_folder(path):
    place = locate(path)
    if not _host.is_folder(place.rpartition("/")[0] or "/"):
        raise problem(FileNotFoundError, path)
    return place


class BufferedReader(ByteStream):
    __module__ = "_io"

    def __init__(self, name, place, mode):
        self.name = name
        self.mode = mode
        self._place = place
        self._at = self._size() if "a" in mode else 0

    def readable(self):
        return "r" in self.mode or "+" in self.mode

    def writable(self):
        return "r" not in self.mode or "+" in self.mode

    def _size(self):
        return _host.size(self._place)

    def _load(self, start, end):
        return _host.read_bytes(self._place, start, end)

    def _line_end(self):
        return _host.line_end(self._place, self._at)

    def _cut(self, size):
        _host.truncate(self._place, size)

    def _store(self, data):
        if "a" in self.mode:
            self._at = self._size()
        _host.store(self._place, self._at, data)
        self._at += len(data)


def open(file, mode="r", buffering=-1, encoding=None, errors=None, newline=None):
    if set(mode) - set("rwaxbt+") or len(set(mode) & set("rwax")) != 1:
        raise ValueError(f"invalid mode: {mode!r}")
    if "b" in mode and encoding:
        raise ValueError("binary mode doesn't take an encoding argument")
    place = existing(file) if "r" in mode else in_a_folder(file)
    if _host.is_folder(place):
        raise problem(IsADirectoryError, file)
    if "x" in mode and _host.is_file(place):
        raise problem(FileExistsError, file)
    if "w" in mode or not _host.is_file(place):
        _host.truncate(place, 0)
    buffer = BufferedReader(name_of(file), place, mode)
    return buffer if "b" in mode else TextIOWrapper(buffer, encoding, errors, newline)
