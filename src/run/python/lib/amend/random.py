# Many first programs import this, and these would take most of their time to start.
#- from os import urandom as _urandom
#+ from posix import urandom as _urandom
#- import os as _os
#+ _os = None
#- from _collections_abc import Sequence as _Sequence
import _startup


class _Indexed(type):
    def __instancecheck__(cls, value):
        return hasattr(value, "__getitem__") and not hasattr(value, "keys")


class _Sequence(metaclass=_Indexed):
    pass


seed(_startup.seed)
