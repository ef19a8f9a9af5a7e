"""Regular expressions, matched by the browser's own."""
import _host

NOFLAG = 0
I = IGNORECASE = 2
L = LOCALE = 4
M = MULTILINE = 8
S = DOTALL = 16
U = UNICODE = 32
X = VERBOSE = 64
DEBUG = 128
A = ASCII = 256
RegexFlag = int
_FLAG_NAMES = {I: "IGNORECASE", M: "MULTILINE", S: "DOTALL", X: "VERBOSE", A: "ASCII"}
_ESCAPES = dict(zip("abfnrtv\\", "\a\b\f\n\r\t\v\\"))
_SPECIAL = {ord(each): "\\" + each for each in "()[]{}?*+-|^$\\.&~# \t\n\r\v\f"}
_compiled = {}


class PatternError(Exception):
    def __init__(self, msg, pattern=None, pos=None):
        self.msg, self.pattern, self.pos = msg, pattern, pos
        super().__init__(msg if pos is None else f"{msg} at position {pos}")


error = PatternError


def _as_text(value):
    return value if isinstance(value, str) else value.decode("latin-1")


class _Generic:
    def __class_getitem__(cls, item):
        return type(list[int])(cls, item)

    def __deepcopy__(self, memo=None):
        return self

    __copy__ = __deepcopy__


class Match(_Generic):
    def __init__(self, pattern, string, pos, endpos, found):
        self.re, self.string, self.pos, self.endpos = pattern, string, pos, endpos
        self.lastindex, self.regs, self._doubtful = found

    @property
    def lastgroup(self):
        return {number: name for name, number in self.re.groupindex.items()}.get(self.lastindex)

    def span(self, group=0):
        number = self.re.groupindex.get(group, -1) if isinstance(group, str) else group
        if not 0 <= number < len(self.regs):
            raise IndexError("no such group")
        if number in self._doubtful:
            _host.cannot_run("pattern")
        return self.regs[number]

    def start(self, group=0):
        return self.span(group)[0]

    def end(self, group=0):
        return self.span(group)[1]

    def __getitem__(self, group, default=None):
        start, end = self.span(group)
        return default if start < 0 else self.string[start:end]

    def group(self, first=0, *others):
        return tuple([self[each] for each in (first, *others)]) if others else self[first]

    def groups(self, default=None):
        return tuple([self.__getitem__(each, default) for each in range(1, len(self.regs))])

    def groupdict(self, default=None):
        return {name: self.__getitem__(name, default) for name in self.re.groupindex}

    def expand(self, template):
        return _filler(self.re, template)(self)

    def __repr__(self):
        return f"<re.Match object; span={self.span()}, match={repr(self[0])[:50]}>"


def _filler(pattern, template):
    """From a match to the template, with its groups filled in."""
    text = _as_text(template)
    if "\\" not in text:
        return lambda match: template
    parts, at = [], 0
    for found in finditer(r"(?s)\\(?:g<(\w+)>|(0[0-7]{0,2}|[0-7]{3})|(\d\d?)|(.))", text):
        name, octal, number, other = found.groups()
        parts.append(text[at : found.start()])
        at = found.end()
        if octal:
            parts.append(chr(int(octal, 8)))
        elif other:
            if other not in _ESCAPES and other.isascii() and other.isalpha():
                raise error(f"bad escape \\{other}", template, found.start())
            parts.append(_ESCAPES.get(other, found[0]))
        elif (name or number).isdigit():
            parts.append(int(name or number))
            if parts[-1] > pattern.groups:
                raise error(f"invalid group reference {parts[-1]}", template, found.start(1 if name else 3))
        elif name in pattern.groupindex:
            parts.append(pattern.groupindex[name])
        else:
            raise IndexError(f"unknown group name {name!r}")
    parts.append(text[at:])

    def fill(match):
        texts = [each if isinstance(each, str) else _as_text(match[each] or "") for each in parts]
        return "".join(texts) if isinstance(template, str) else "".join(texts).encode("latin-1")

    return fill


class Pattern(_Generic):
    def __init__(self, pattern, flags):
        self.pattern = pattern
        self._is_text = isinstance(pattern, str)
        made = _host.compile_pattern(_as_text(pattern), int(flags) | (0 if self._is_text else A))
        if len(made) == 2:
            raise error(made[0], pattern, made[1])
        self._match, flags, self.groups, self.groupindex = made
        self.flags = flags & ~A if not self._is_text else flags | (0 if flags & A else U)

    def _subject(self, string, endpos):
        if not isinstance(string, (str, bytes, bytearray)):
            raise TypeError(f"expected string or bytes-like object, got '{type(string).__name__}'")
        if self._is_text != isinstance(string, str):
            kinds = ("string", "bytes-like") if self._is_text else ("bytes", "string-like")
            raise TypeError("cannot use a %s pattern on a %s object" % kinds)
        return _as_text(string if endpos is None else string[: max(endpos, 0)])

    def _first(self, manner, string, pos, endpos):
        text = self._subject(string, endpos)
        pos = min(max(pos, 0), len(string))
        found = self._match(manner, text, pos)
        return found and Match(self, string, pos, len(text), found)

    def search(self, string, pos=0, endpos=None):
        return self._first("search", string, pos, endpos)

    def match(self, string, pos=0, endpos=None):
        return self._first("match", string, pos, endpos)

    prefixmatch = match

    def fullmatch(self, string, pos=0, endpos=None):
        return self._first("fullmatch", string, pos, endpos)

    def _each(self, string, pos, endpos, most):
        text = self._subject(string, endpos)
        found = self._match("search", text, max(pos, 0))
        while found and most >= 0:
            yield Match(self, string, pos, len(text), found)
            if most == 1:
                return
            most = max(most - 1, 0)
            start, end = found[1][0]
            if start < end:
                found = self._match("search", text, end)
            else:
                found = self._match("advance", text, end)
                found = found or end < len(text) and self._match("search", text, end + 1)

    def finditer(self, string, pos=0, endpos=None):
        return self._each(string, pos, endpos, 0)

    def findall(self, string, pos=0, endpos=None):
        matches = self.finditer(string, pos, endpos)
        if self.groups > 1:
            return [each.groups(string[:0]) for each in matches]
        return [each[self.groups] or string[:0] for each in matches]

    def split(self, string, maxsplit=0):
        parts, at = [], 0
        for each in self._each(string, 0, None, maxsplit):
            parts += [string[at : each.start()], *each.groups()]
            at = each.end()
        return [*parts, string[at:]]

    def subn(self, repl, string, count=0):
        fill = repl if callable(repl) else _filler(self, repl)
        parts, at = [], 0
        for each in self._each(string, 0, None, count):
            filled = fill(each)
            parts += [string[at : each.start()], string[:0] if filled is None else filled]
            at = each.end()
        return string[:0].join([*parts, string[at:]]), len(parts) // 2

    def sub(self, repl, string, count=0):
        return self.subn(repl, string, count)[0]

    def __eq__(self, other):
        return isinstance(other, Pattern) and (self.pattern, self.flags) == (other.pattern, other.flags)

    def __hash__(self):
        return hash(self.pattern)

    def __reduce__(self):
        return compile, (self.pattern, self.flags)

    def __repr__(self):
        flags = "|".join([f"re.{name}" for flag, name in _FLAG_NAMES.items() if self.flags & flag])
        return f"re.compile({self.pattern!r}{flags and ', '}{flags})"


def compile(pattern, flags=0):
    if isinstance(pattern, Pattern):
        return pattern
    if not isinstance(pattern, (str, bytes)):
        raise TypeError("first argument must be string or compiled pattern")
    key = f"{flags} {pattern!r}"
    if key not in _compiled:
        _compiled[key] = Pattern(pattern, flags)
    return _compiled[key]


def search(pattern, string, flags=0):
    return compile(pattern, flags).search(string)


def match(pattern, string, flags=0):
    return compile(pattern, flags).match(string)


def fullmatch(pattern, string, flags=0):
    return compile(pattern, flags).fullmatch(string)


def finditer(pattern, string, flags=0):
    return compile(pattern, flags).finditer(string)


def findall(pattern, string, flags=0):
    return compile(pattern, flags).findall(string)


def split(pattern, string, maxsplit=0, flags=0):
    return compile(pattern, flags).split(string, maxsplit)


def sub(pattern, repl, string, count=0, flags=0):
    return compile(pattern, flags).sub(repl, string, count)


def subn(pattern, repl, string, count=0, flags=0):
    return compile(pattern, flags).subn(repl, string, count)


def escape(pattern):
    text = _as_text(pattern).translate(_SPECIAL)
    return text if isinstance(pattern, str) else text.encode("latin-1")


prefixmatch = match
purge = _compiled.clear
