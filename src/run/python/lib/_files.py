"""open(), over the step's files. Every write is stored at once, since few lessons close a file."""
import _host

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


class File:
    """What is "raw" here is a string with a character for each byte."""

    def __init__(self, name, place, mode):
        self.name = name
        self.mode = mode
        self.closed = False
        self._place = place
        self._at = _host.size(place) if "a" in mode else 0

    def readable(self):
        return "r" in self.mode or "+" in self.mode

    def writable(self):
        return "r" not in self.mode or "+" in self.mode

    def seekable(self):
        return True

    def isatty(self):
        return False

    def _check(self, is_allowed=True, complaint=""):
        if self.closed:
            raise ValueError("I/O operation on closed file.")
        if not is_allowed:
            import io

            raise io.UnsupportedOperation(complaint)

    def _take(self, end, size):
        self._check(self.readable(), "not readable")
        raw = _host.read(self._place, self._at, end)
        if size is not None and size >= 0:
            raw = self._first(raw, size)
        self._at += len(raw)
        return self._from_raw(raw)

    def read(self, size=-1):
        return self._take(_host.size(self._place), size)

    def readline(self, size=-1):
        return self._take(_host.line_end(self._place, self._at), size)

    def readlines(self, hint=-1):
        return [line for line in self]

    def write(self, data):
        self._check(self.writable(), "not writable")
        raw = self._to_raw(data)
        if "a" in self.mode:
            self._at = _host.size(self._place)
        _host.store(self._place, self._at, raw)
        self._at += len(raw)
        return len(data)

    def writelines(self, lines):
        for line in lines:
            self.write(line)

    def seek(self, offset, whence=0):
        self._check()
        at = offset + (0, self._at, _host.size(self._place))[whence]
        if at < 0:
            raise ValueError(f"negative seek position {offset}")
        self._at = at
        return at

    def tell(self):
        self._check()
        return self._at

    def truncate(self, size=None):
        self._check(self.writable(), "truncate")
        size = self._at if size is None else size
        _host.truncate(self._place, size)
        return size

    def flush(self):
        self._check()

    def close(self):
        self.closed = True

    def __iter__(self):
        return self

    def __next__(self):
        line = self.readline()
        if not line:
            raise StopIteration
        return line

    def __enter__(self):
        self._check()
        return self

    def __exit__(self, *error):
        self.close()


class BufferedReader(File):
    def _first(self, raw, size):
        return raw[:size]

    def _from_raw(self, raw):
        return bytes([ord(character) for character in raw])

    def _to_raw(self, data):
        if isinstance(data, str):
            raise TypeError("a bytes-like object is required, not 'str'")
        return "".join([chr(byte) for byte in bytes(data)])


class TextIOWrapper(File):
    def __init__(self, name, place, mode, encoding, errors, newline):
        super().__init__(name, place, mode)
        self.encoding = encoding or "UTF-8"
        self.errors = errors or "strict"
        self._newline = newline
        family = self.encoding.lower().replace("-", "").replace("_", "")
        self._is_utf8 = family in ("utf8", "utf8sig", "locale")
        if family == "utf8sig" and self._at == 0 and _host.read(place, 0, 3) == "\xef\xbb\xbf":
            self._at = 3

    def _decode(self, raw):
        text = _host.from_utf8(raw) if self._is_utf8 else None
        if text is not None:
            return text
        data = bytes([ord(character) for character in raw])
        return data.decode("utf-8" if self._is_utf8 else self.encoding, self.errors)

    def _encode(self, text):
        if self._is_utf8:
            return _host.to_utf8(text)
        return "".join([chr(byte) for byte in text.encode(self.encoding, self.errors)])

    def _first(self, raw, size):
        text = self._decode(raw)
        end = 0
        for _ in range(min(size, len(text))):
            end += 2 if self._newline is None and text.startswith("\r\n", end) else 1
        return self._encode(text[:end])

    def _from_raw(self, raw):
        text = self._decode(raw)
        if self._newline is None and "\r" in text:
            return text.replace("\r\n", "\n").replace("\r", "\n")
        return text

    def _to_raw(self, text):
        if not isinstance(text, str):
            raise TypeError(f"write() argument must be str, not {type(text).__name__}")
        return self._encode(text.replace("\n", self._newline) if self._newline else text)

    def __repr__(self):
        details = f"name={self.name!r} mode={self.mode!r} encoding={self.encoding!r}"
        return f"<_io.TextIOWrapper {details}>"


TextIOWrapper.__module__ = BufferedReader.__module__ = "_io"


def open(file, mode="r", buffering=-1, encoding=None, errors=None, newline=None):
    if set(mode) - set("rwaxbt+") or len(set(mode) & set("rwax")) != 1:
        raise ValueError(f"invalid mode: {mode!r}")
    place = existing(file) if "r" in mode else in_a_folder(file)
    if _host.is_folder(place):
        raise problem(IsADirectoryError, file)
    if "x" in mode and _host.is_file(place):
        raise problem(FileExistsError, file)
    if "w" in mode or not _host.is_file(place):
        _host.truncate(place, 0)
    if "b" in mode:
        return BufferedReader(name_of(file), place, mode)
    return TextIOWrapper(name_of(file), place, mode, encoding, errors, newline)
