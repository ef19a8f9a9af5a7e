# It needs one function of asyncio, which is slow to import.
#- import asyncio
#- from asyncio import iscoroutinefunction
import inspect as asyncio
from inspect import iscoroutinefunction


# Brython's operators call what they find in a class as a plain function, with the instance first.
# So a mock's class holds functions, which pass the call on to the mocks of its special methods.
#-     setattr(type(self),name,value)
#+     setattr(type(self),name,_operator_for(name))
#-    setattr(_type,entry,MagicProxy(entry,self))
#+    setattr(_type,entry,_operator_for(entry))
def _operator_for(name):
    def operator(self, *args, **kwargs):
        return _special_mock(self, name)(*args, **kwargs)

    operator.is_mocked = True
    return operator


def _special_mock(self, name):
    children = self._mock_children
    return children[name] if name in children else MagicProxy(name, self).create_mock()


def _get_attribute(self, name):
    if name in _all_magics and hasattr(type(self).__dict__.get(name), "is_mocked"):
        return _special_mock(self, name)
    return object.__getattribute__(self, name)


NonCallableMock.__getattribute__ = _get_attribute
