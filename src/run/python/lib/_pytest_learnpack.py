"""The fixtures that LearnPack's runner gives to the tests beside an app.py."""
import sys

import _host
from _pytest_marks import fixture
from _pytest_tools import MonkeyPatch


def app_beside(module):
    return module.__file__.rpartition("/")[0] + "/app.py"


class App:
    """Calling it runs the learner's program. Its attributes are that program's names."""

    def __init__(self, file):
        self._file, self._module = file, None

    def __call__(self):
        _host.load_module("cached_app", self._file)

    def __getattr__(self, name):
        if self._module is None:
            # LearnPack imports it before any test, so capsys does not see what that prints.
            with MonkeyPatch.context() as patch:
                patch.setattr(sys, "stdout", sys.__stdout__)
                self._module = _host.load_module("cached_app", self._file)
        return getattr(self._module, name)


@fixture(scope="module")
def app(request):
    return App(app_beside(request.module))


@fixture
def stdin(request):
    """As JSON, an answer for each input(). LearnPack lets the learner type any."""
    with open(app_beside(request.module), encoding="utf-8") as file:
        return "[" + ", ".join(['"1"'] * file.read().count("input(")) + "]"


@fixture
def configuration():
    return {"language": "python3", "grading": "isolated", "exercisesPath": "./"}
