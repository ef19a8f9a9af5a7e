"""The ways to leave a test. `except Exception` catches none of them."""
import sys


class Skipped(BaseException):
    pass


class Failed(BaseException):
    __module__ = "builtins"


class XFailed(Skipped):
    pass


class Unsupported(BaseException):
    """The test needs a part of pytest, or a plug-in, that is not here. Its text names that."""


def skip(reason="", **options):
    raise Skipped(reason)


def xfail(reason=""):
    raise XFailed(reason)


def fail(reason="", pytrace=True):
    raise Failed(reason)


skip.Exception, xfail.Exception, fail.Exception = Skipped, XFailed, Failed


def importorskip(name, *versions, **options):
    try:
        __import__(name)
    except ImportError:
        raise Unsupported(name) from None
    return sys.modules[name]
