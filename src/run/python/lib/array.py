"""A list that holds numbers of one kind. Brython's mixes up floats, slices and `del`."""
import struct as _struct

typecodes = "bBuwhHiIlLqQfd"
_SIZES = dict(zip(typecodes, (1, 1, 4, 4, 2, 2, 4, 4, 8, 8, 8, 8, 4, 8)))


class array:
    __hash__ = None

    def __init__(self, typecode, initializer=(), /):
        if typecode not in _SIZES:
            raise ValueError("bad typecode (must be b, B, u, w, h, H, i, I, l, L, q, Q, f or d)")
        self.typecode, self.itemsize, self._items = typecode, _SIZES[typecode], []
        self._format = "<" + {"l": "q", "L": "Q", "u": "I", "w": "I"}.get(typecode, typecode)
        if isinstance(initializer, (bytes, bytearray)):
            self.frombytes(initializer)
        else:
            self.fromlist(initializer)

    def _checked(self, value):
        if self.typecode in "uw":
            return chr(ord(value))
        if self.typecode in "fd":
            if not hasattr(value, "__float__"):
                raise TypeError(f"must be real number, not {type(value).__name__}")
            if self.typecode == "d":
                return float(value)
            return _struct.unpack("<f", _struct.pack("<f", float(value)))[0]
        if not hasattr(value, "__index__"):
            raise TypeError(f"'{type(value).__name__}' object cannot be interpreted as an integer")
        span = 256**self.itemsize
        least = -span // 2 if self.typecode.islower() else 0
        if not least <= value.__index__() < least + span:
            raise OverflowError(f"{value} is out of range for an array of type '{self.typecode}'")
        return int(value)

    def _items_of(self, other):
        if not isinstance(other, array) or other.typecode != self.typecode:
            raise TypeError("can only extend with array of same kind")
        return other.tolist()

    def append(self, value):
        self._items.append(self._checked(value))

    def insert(self, index, value):
        self._items.insert(index, self._checked(value))

    def extend(self, values):
        self.fromlist(self._items_of(values) if isinstance(values, array) else values)

    def fromlist(self, values):
        self._items.extend([self._checked(value) for value in values])

    fromunicode = fromlist

    def frombytes(self, data):
        if len(data) % self.itemsize:
            raise ValueError("bytes length not a multiple of item size")
        for at in range(0, len(data), self.itemsize):
            (value,) = _struct.unpack(self._format, bytes(data[at : at + self.itemsize]))
            self.append(chr(value) if self.typecode in "uw" else value)

    def tolist(self):
        return self._items[:]

    def tounicode(self):
        return "".join(self._items)

    def tobytes(self):
        return b"".join(_struct.pack(self._format, ord(item) if self.typecode in "uw" else item) for item in self)

    def fromfile(self, file, count):
        data = file.read(count * self.itemsize)
        self.frombytes(data)
        if len(data) < count * self.itemsize:
            raise EOFError("read() didn't return enough bytes")

    def tofile(self, file):
        file.write(self.tobytes())

    def byteswap(self):
        self._items = array(self.typecode, self.tobytes()[::-1]).tolist()[::-1]

    def buffer_info(self):
        return id(self), len(self)

    def __getitem__(self, index):
        return array(self.typecode, self._items[index]) if isinstance(index, slice) else self._items[index]

    def __setitem__(self, index, value):
        self._items[index] = self._items_of(value) if isinstance(index, slice) else self._checked(value)

    def __add__(self, other):
        return array(self.typecode, self._items + self._items_of(other))

    def __iadd__(self, other):
        self._items += self._items_of(other)
        return self

    def __mul__(self, times):
        return array(self.typecode, self._items * times)

    __rmul__ = __mul__

    def __imul__(self, times):
        self._items *= times
        return self

    def __reduce__(self):
        return array, (self.typecode, self.tolist())

    def __repr__(self):
        shown = self.tounicode() if self.typecode in "uw" else self._items
        return f"array({self.typecode!r}, {shown!r})" if shown else f"array({self.typecode!r})"


def _as_list(name):
    return lambda self, *values: getattr(self._items, name)(*values)


def _comparison(name):
    return lambda self, other: getattr(self._items, name)(other._items) if isinstance(other, array) else NotImplemented


for _name in "clear count index pop remove reverse __contains__ __delitem__ __iter__ __len__".split():
    setattr(array, _name, _as_list(_name))
for _name in "__eq__ __ne__ __lt__ __le__ __gt__ __ge__".split():
    setattr(array, _name, _comparison(_name))
ArrayType = array
