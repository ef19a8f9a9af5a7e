"""The parts of pytest that lessons use. _testing.py runs the tests."""
import sys

from _pytest_checks import ExceptionInfo, WarningsRecorder, approx, deprecated_call, raises, warns
from _pytest_marks import Mark, fixture, mark, param
from _pytest_outcomes import Unsupported, fail, importorskip, skip, xfail
from _pytest_tools import CaptureFixture, LogCaptureFixture, MonkeyPatch, TempPathFactory
from _fixtures import FixtureLookupError, FixtureRequest

__version__ = "9.0.0"
MarkDecorator = Mark


def main(*arguments, **options):
    import _testing

    _testing.run_module(sys.modules["__main__"])
    return 0


def __getattr__(name):
    if name.startswith("_") or name == "pytestmark":
        raise AttributeError(name)
    raise Unsupported(f"pytest.{name}")
