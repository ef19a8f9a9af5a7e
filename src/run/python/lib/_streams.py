"""What files have in common with StringIO and BytesIO."""


class UnsupportedOperation(OSError, ValueError):
    __module__ = "io"


class Stream:
    closed = False
    _at = 0

    def readable(self):
        return True

    writable = seekable = readable

    def isatty(self):
        return False

    def fileno(self):
        raise UnsupportedOperation("fileno")

    def _check(self, is_allowed=True, complaint=""):
        if self.closed:
            raise ValueError("I/O operation on closed file.")
        if not is_allowed:
            raise UnsupportedOperation(complaint)

    def readlines(self, hint=-1):
        return [line for line in self]

    def writelines(self, lines):
        for line in lines:
            self.write(line)

    def tell(self):
        self._check()
        return self._at

    def _move(self, at):
        self._at = at

    def seek(self, offset, whence=0):
        at = offset + (0, self.tell(), self._size())[whence]
        if at < 0:
            raise ValueError(f"negative seek position {offset}")
        self._move(at)
        return at

    def truncate(self, size=None):
        self._check(self.writable(), "truncate")
        at = self.tell()
        size = at if size is None else size
        self._cut(size)
        self._move(at)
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


def limited(start, end, size):
    return end if size is None or size < 0 else min(end, start + size)


class ByteStream(Stream):
    def _take(self, end, size):
        self._check(self.readable(), "read")
        data = self._load(self._at, limited(self._at, end, size))
        self._at += len(data)
        return data

    def read(self, size=-1):
        return self._take(self._size(), size)

    def readinto(self, buffer):
        data = self.read(len(buffer))
        buffer[: len(data)] = data
        return len(data)

    def readline(self, size=-1):
        return self._take(self._line_end(), size)

    def write(self, data):
        self._check(self.writable(), "write")
        if isinstance(data, (str, int)):
            raise TypeError(f"a bytes-like object is required, not '{type(data).__name__}'")
        data = bytes(data)
        self._store(data)
        return len(data)


class TextStream(Stream):
    """`_used` counts the characters of `_text` that have been read."""

    _text = ""
    _used = 0

    def _set_newline(self, newline):
        if newline not in (None, "", "\n", "\r", "\r\n"):
            raise ValueError(f"illegal newline value: {newline}")
        self._newline = newline

    def _fill(self):
        pass

    def _line_end(self):
        text, start = self._text, self._used
        found = text.find(self._newline or "\n", start)
        end = len(text) if found < 0 else found + len(self._newline or "\n")
        found = -1 if self._newline else text.find("\r", start, end)
        return end if found < 0 or text.startswith("\r\n", found) else found + 1

    def _take(self, is_line, size):
        self._check(self.readable(), "not readable")
        self._fill()
        start = self._used
        last = self._line_end() if is_line else len(self._text)
        end = limited(start, last, size)
        if self._newline is None and end < last:
            # Each CR LF will be one character.
            end = start
            for _ in range(size):
                end = min(last, end + (2 if self._text.startswith("\r\n", end) else 1))
        text = self._text[start:end]
        self._used += len(text)
        return with_plain_ends(text) if self._newline is None else text

    def read(self, size=-1):
        return self._take(False, size)

    def readline(self, size=-1):
        return self._take(True, size)

    def write(self, text):
        self._check(self.writable(), "not writable")
        if not isinstance(text, str):
            raise TypeError(f"write() argument must be str, not {type(text).__name__}")
        self._put(text)
        return len(text)


def with_plain_ends(text):
    return text.replace("\r\n", "\n").replace("\r", "\n") if "\r" in text else text


class TextIOWrapper(TextStream):
    """At a read, all that is left in the buffer is decoded."""

    __module__ = "_io"

    def __init__(self, buffer, encoding=None, errors=None, newline=None, line_buffering=False, write_through=False):
        self.buffer = buffer
        self.name = getattr(buffer, "name", None)
        self.mode = getattr(buffer, "mode", None)
        self.readable, self.writable = buffer.readable, buffer.writable
        self.encoding = "UTF-8" if encoding in (None, "locale") else encoding
        self.errors = errors or "strict"
        self._mark = "".encode(self.encoding)
        self._set_newline(newline)

    def _size(self):
        return self.buffer._size()

    def _fill(self):
        if self.buffer.tell() < self._size():
            # The mark at the start says in which order UTF-16 has its bytes.
            mark = self.buffer._load(0, len(self._mark)) if self.buffer.tell() else b""
            data = self.buffer.read()
            if len(self._mark) in (2, 4) and not mark and len(data) >= len(self._mark):
                self._check_mark(data)
            more = (data if len(mark) == 3 else mark + data).decode(self.encoding, self.errors)
            self._text, self._used = self._text[self._used :] + more, 0

    def _check_mark(self, data):
        size = len(self._mark)
        if data[:size] not in (self._mark, self._mark[::-1]):
            raise UnicodeDecodeError(f"utf-{size * 8}", data, 0, size, "Stream does not start with BOM")

    def _encode(self, text, errors):
        return text.encode(self.encoding, errors)[len(self._mark) :]

    def tell(self):
        return self.buffer.tell() - len(self._encode(self._text[self._used :], "replace"))

    def _move(self, at):
        self.buffer.seek(at)
        self._text, self._used = "", 0

    def _cut(self, size):
        self.buffer.truncate(size)

    def _put(self, text):
        if self._text:
            self._move(self.tell())
        data = self._encode(text.replace("\n", self._newline) if self._newline else text, self.errors)
        self.buffer.write(self._mark + data if self._mark and not self.buffer.tell() else data)

    def close(self):
        self.closed = True
        self.buffer.close()

    def __repr__(self):
        details = f"name={self.name!r} mode={self.mode!r} encoding={self.encoding!r}"
        return f"<_io.TextIOWrapper {details}>"


class StringIO(TextStream):
    __module__ = "_io"
    encoding = errors = None

    def __init__(self, initial_value="", newline="\n"):
        self._set_newline(newline)
        self._put(initial_value or "")
        self._used = 0

    def getvalue(self):
        self._check()
        return self._text

    def tell(self):
        self._check()
        return self._used

    def _size(self):
        return len(self._text)

    def _move(self, at):
        self._used = at

    def _cut(self, size):
        self._text = self._text[:size]

    def _put(self, text):
        if self._newline is None:
            text = with_plain_ends(text)
        elif "\r" in self._newline:
            text = text.replace("\n", self._newline)
        start, old = self._used, self._text
        self._used += len(text)
        if start == len(old):
            self._text = old + text
        elif text:
            self._text = old[:start].ljust(start, "\0") + text + old[self._used :]


class BytesIO(ByteStream):
    __module__ = "_io"

    def __init__(self, initial_bytes=b""):
        self._data = list(bytes(initial_bytes or b""))

    def getvalue(self):
        self._check()
        return bytes(self._data)

    def getbuffer(self):
        return memoryview(self.getvalue())

    def _size(self):
        return len(self._data)

    def _load(self, start, end):
        return bytes(self._data[start:end])

    def _line_end(self):
        try:
            return self._data.index(10, self._at) + 1
        except ValueError:
            return len(self._data)

    def _cut(self, size):
        del self._data[size:]

    def _store(self, data):
        self._data += [0] * (self._at - len(self._data))
        self._data[self._at : self._at + len(data)] = data
        self._at += len(data)
