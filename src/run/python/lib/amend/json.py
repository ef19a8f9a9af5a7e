# Brython's quick encoder writes 2.0 as 2, and its decoder accepts much that is not JSON.
import sys

import _host

_loads = loads
JSONDecodeError.__module__ = "json.decoder"
decoder.JSONDecodeError = JSONDecodeError
sys.modules["json.decoder"] = decoder


def dumps(obj, *, cls=None, **options):
    return (cls or JSONEncoder)(**options).encode(obj)


def loads(s, **options):
    fault = _host.json_fault(s) if isinstance(s, str) else None
    if fault:
        raise JSONDecodeError(fault[0], s, fault[1])
    return _loads(s, **options)
