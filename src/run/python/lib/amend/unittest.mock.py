# It needs one function of asyncio, which is slow to import.
#- import asyncio
import inspect as asyncio

# Brython's operators call what they find in a class with the instance first, without its `__get__`.
MagicProxy.__call__ = lambda self, owner, *args, **kwargs: self.create_mock()(*args, **kwargs)


def _call_without_owner(self, /, *args, _original=CallableMixin.__call__, **kwargs):
    operands = 2 if self._mock_new_name == "__setitem__" else 1
    if _is_magic(self._mock_new_name) and len(args) == operands + 1 and args[0] is self._mock_new_parent:
        args = args[1:]
    return _original(self, *args, **kwargs)


CallableMixin.__call__ = _call_without_owner
