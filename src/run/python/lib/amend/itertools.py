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
