# It needs one function of asyncio, which is slow to import.
#- import asyncio
import inspect as asyncio

# Brython's operators call what they find in a class with the instance first, without its `__get__`.
MagicProxy.__call__ = lambda self, owner, *args, **kwargs: self.create_mock()(*args, **kwargs)
