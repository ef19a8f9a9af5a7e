# Brython imports at once for a `lazy from`, and inspect is slow.
#- lazy from inspect import(
#+ lazy import inspect as _inspect
#- isasyncgenfunction as _isasyncgenfunction,
#+ def _isasyncgenfunction(function): return _inspect.isasyncgenfunction(function)
#- iscoroutinefunction as _iscoroutinefunction,
#+ def _iscoroutinefunction(function): return _inspect.iscoroutinefunction(function)
#- isgeneratorfunction as _isgeneratorfunction,
#+ def _isgeneratorfunction(function): return _inspect.isgeneratorfunction(function)
#- )
