import _host


def _size(r):
    if r < 0:
        raise ValueError("r must be non-negative")
    return r


def accumulate(iterable, func=None, *, initial=None):
    items = iter(iterable) if initial is None else chain([initial], iterable)
    for total in items:
        yield total
        for item in items:
            total = total + item if func is None else func(total, item)
            yield total


class count:
    """Brython's steps back and then forward, which can round its first number."""

    def __init__(self, start=0, step=1):
        if not hasattr(start, "__abs__"):
            raise TypeError("a number is required")
        self._next, self._step = start, step

    def __iter__(self):
        return self

    def __next__(self):
        number = self._next
        self._next = number + self._step
        return number

    def __repr__(self):
        return f"count({self._next!r})" if self._step == 1 else f"count({self._next!r}, {self._step!r})"


def pairwise(iterable):
    items = iter(iterable)
    for earlier in items:
        for later in items:
            yield earlier, later
            earlier = later


def combinations(iterable, r):
    return _host.combinations(tuple(iterable), _size(r), False)


def combinations_with_replacement(iterable, r):
    return _host.combinations(tuple(iterable), _size(r), True)


def permutations(iterable, r=None, _make=permutations):
    return _make(iterable, r and _size(r))
