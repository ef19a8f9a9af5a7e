# CPython's is written in C, and is stricter about arguments.
def _strftime(self, format, *, _original=date.strftime):
    if not isinstance(format, str):
        raise TypeError(f"strftime() argument 1 must be str, not {type(format).__name__}")
    return _original(self, format)


def _replace(self, *values, _original=date.replace, **named):
    for value in (*values, *named.values()):
        _index(value)
    return _original(self, *values, **named)


date.strftime = _strftime
date.replace = _replace
# Brython's `super()` looks its class up by name.
IsoCalendarDate = _IsoCalendarDate
IsoCalendarDate.__repr__ = lambda self, _original=IsoCalendarDate.__repr__: f"datetime.{_original(self)}"
