# Many first programs import this, and these would take most of their time to start.
#- from os import urandom as _urandom
#+ from posix import urandom as _urandom
#- import os as _os
#+ _os = None
#- from _collections_abc import Sequence as _Sequence
#- from operator import index as _index
#- from itertools import accumulate as _accumulate,repeat as _repeat
#- from bisect import bisect as _bisect
import _startup


def _index(value):
    return value if type(value) is int else range(value).stop


def _repeat(value, times):
    return [value] * _index(times)


def _accumulate(numbers):
    totals = []
    for number in numbers:
        totals.append(totals[-1] + number if totals else number)
    return totals


def _bisect(totals, value, low=0, high=None):
    if high is None:
        high = len(totals)
    while low < high:
        middle = (low + high) // 2
        if value < totals[middle]:
            high = middle
        else:
            low = middle + 1
    return low


class _Indexed(type):
    def __instancecheck__(cls, value):
        return hasattr(value, "__getitem__") and not hasattr(value, "keys")


class _Sequence(metaclass=_Indexed):
    pass


seed(_startup.seed)
