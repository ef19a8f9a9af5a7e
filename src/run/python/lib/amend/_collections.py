#-    index=index ^(2 **31)
#+    index = ~index
#-   self._maxlen=maxlen
#+   self._maxlen = maxlen and int(maxlen)
class _MoreOfDeque:
    @classmethod
    def __class_getitem__(cls, item):
        return type(list[int])(cls, item)

    def copy(self):
        return self.__copy__()

    def __add__(self, other):
        return self.copy().__iadd__(other) if isinstance(other, deque) else NotImplemented

    def __mul__(self, times):
        return type(self)(list(self) * times, self.maxlen)

    __rmul__ = __mul__

    def index(self, value, *bounds):
        return list(self).index(value, *bounds)

    def insert(self, index, value):
        if len(self) == self.maxlen:
            raise IndexError("deque already at its maximum size")
        items = list(self)
        items.insert(index, value)
        self.clear()
        self.extend(items)


for _name in "__class_getitem__ copy __add__ __mul__ __rmul__ index insert".split():
    setattr(deque, _name, vars(_MoreOfDeque)[_name])


def _merged(self, other):
    if not isinstance(other, dict):
        return NotImplemented
    return type(self)(self.default_factory, {**self, **other})


defaultdict.__or__ = _merged
deque.__module__ = defaultdict.__module__ = "collections"


class _tuplegetter:
    """A field of a namedtuple."""

    def __init__(self, index, doc):
        self._index = index
        self.__doc__ = doc

    def __get__(self, owner, kind=None):
        return self if owner is None else owner[self._index]

    def __set__(self, owner, value):
        raise AttributeError("can't set attribute")
