# It needs one function of asyncio, which is slow to import.
#- import asyncio
#- from asyncio import iscoroutinefunction
import inspect as asyncio
from inspect import iscoroutinefunction
