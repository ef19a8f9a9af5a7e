"""Finds and runs the tests in a file, as pytest would."""
import sys

import _host
import pytest
from _fixtures import Fixtures, parameters_of

CASES = (str, int, float, bool, type(None))
runs_skipped = False


def run_file(file, also_skipped):
    """False if it has no tests, but may do something as a program."""
    global runs_skipped
    runs_skipped = also_skipped
    text = _host.read(file, 0, _host.size(file))
    if "__main__" in text and not any(sign in text for sign in ("def test", "unittest", "pytest")):
        return False
    fixtures = Fixtures()
    folders = file.split("/")[1:-1]
    for depth in range(1, len(folders) + 1):
        conftest = "/" + "/".join(folders[:depth]) + "/conftest.py"
        if _host.is_file(conftest):
            fixtures.collect(_host.load_module(f"conftest{depth}", conftest))
    try:
        module = import_tests(file)
    except pytest.Skipped as skipped:
        _host.report_test(file.rpartition("/")[2], "skipped", str(skipped))
        return True
    return run_module(module, fixtures) or "__main__" not in text


def run_module(module, fixtures=None):
    fixtures = fixtures or Fixtures()
    fixtures.collect(module)
    members = list(vars(module).items())
    plain = [(name, each) for name, each in members if is_plain_test(name, each)]
    suite = unittest_suite(module)
    if suite:
        suite.run(sys.modules["unittest"].TestResult())
    if plain:
        call_hook(module, "setup_module", module)
        for name, each in plain:
            if isinstance(each, type):
                run_class(each, module, fixtures)
            else:
                run_function(name, each, None, module, fixtures)
        fixtures.close_shared()
        call_hook(module, "teardown_module", module)
    return bool(suite or plain)


def import_tests(file):
    """Within its package, if it has one, so that relative imports work."""
    folder, _, name = file.rpartition(".")[0].rpartition("/")
    name = "".join(letter if letter.isalnum() else "_" for letter in name)
    package = ""
    while _host.is_file(folder + "/__init__.py") and folder != "/project":
        folder, _, parent = folder.rpartition("/")
        if not parent.isidentifier():
            break
        package = f"{parent}.{package}"
    if package:
        sys.path.insert(0, folder)
        __import__(package[:-1])
    return _host.load_module(package + name, file)


def unittest_suite(module):
    unittest = sys.modules.get("unittest")
    if unittest and runs_skipped:
        unskip(module, unittest)
    suite = unittest and unittest.TestLoader().loadTestsFromModule(module)
    return suite if suite and suite.countTestCases() else None


def unskip(module, unittest):
    for group in list(vars(module).values()):
        if isinstance(group, type) and issubclass(group, unittest.TestCase):
            group.__unittest_skip__ = False
            for name, test in list(vars(group).items()):
                if getattr(test, "__unittest_skip__", False) and hasattr(test, "__wrapped__"):
                    setattr(group, name, test.__wrapped__)


def is_plain_test(name, member):
    if not isinstance(member, type):
        return name.startswith("test") and hasattr(member, "__code__")
    unittest = sys.modules.get("unittest")
    return name.startswith("Test") and not (unittest and issubclass(member, unittest.TestCase))


def call_hook(owner, name, subject):
    hook = getattr(owner, name, None)
    if hook and parameters_of(hook):
        hook(subject)
    elif hook:
        hook()


def run_class(group, module, fixtures):
    names = [name for base in reversed(group.__mro__) for name in vars(base)]
    if hasattr(group, "setup_class"):
        setup = group.setup_class
        setup(*[group for _ in parameters_of(setup)])
    for name in dict.fromkeys(names):
        if is_plain_test(name, getattr(group, name, None)):
            run_function(name, getattr(group, name), group, module, fixtures)
    if hasattr(group, "teardown_class"):
        teardown = group.teardown_class
        teardown(*[group for _ in parameters_of(teardown)])


def label_of(name, value, index):
    return str(value) if isinstance(value, CASES) else f"{name}{index}"


def rows_of(argnames, argvalues, ids=None, **options):
    names = argnames
    if isinstance(argnames, str):
        names = argnames.replace(",", " ").split()
    for index, row in enumerate(argvalues):
        if not isinstance(row, pytest.Case):
            is_single = len(names) == 1 and isinstance(argnames, str)
            row = pytest.param(row) if is_single else pytest.param(*row)
        values = dict(zip(names, row.values))
        label = "-".join(label_of(name, value, index) for name, value in values.items())
        if isinstance(ids, (list, tuple)):
            label = ids[index]
        yield [row.id or label], values, row.marks


def cases_of(function, marks, fixtures):
    """Each has its labels, its values and its marks."""
    tables = [
        list(rows_of(*mark.args, **mark.kwargs)) for mark in marks if mark.name == "parametrize"
    ]
    for name, values in fixtures.choices(function):
        rows = rows_of(name, values)
        tables.append([(label, {(name, "param"): row[name]}, more) for label, row, more in rows])
    cases = [([], {}, marks)]
    for table in tables:
        cases = [(a + x, {**b, **y}, c + z) for a, b, c in cases for x, y, z in table]
    return cases


def run_function(name, function, group, module, fixtures):
    marks = [mark for owner in (function, group, module) for mark in pytest.marks_of(owner)]
    for labels, values, case_marks in cases_of(function, marks, fixtures):
        title = f"{group.__name__}.{name}" if group else name
        if labels:
            title += f"[{'-'.join(labels)}]"
        outcome = outcome_of(
            lambda: run_case(name, group, module, fixtures, values, case_marks), case_marks
        )
        _host.report_test(title, *outcome)


def run_case(name, group, module, fixtures, values, marks):
    owner = group() if group else module
    function = getattr(owner, name)
    kind = "method" if group else "function"
    wanted = [each for mark in marks if mark.name == "usefixtures" for each in mark.args]
    with fixtures.for_test(owner, values, wanted) as scope:
        call_hook(owner, f"setup_{kind}", function)
        try:
            skip_if_async(function(**scope.arguments_for(function)))
        finally:
            call_hook(owner, f"teardown_{kind}", function)


def skip_if_async(result):
    """Calling an `async def` test runs none of it, and there is no event loop here."""
    if type(result).__name__ == "coroutine":
        pytest.skip("An async test cannot run here.")


def outcome_of(run, marks):
    applying = {mark.name: mark for mark in marks if mark.applies()}
    skip = applying.get("skip") or applying.get("skipif")
    if skip and not runs_skipped:
        return "skipped", skip.kwargs.get("reason", "")
    unittest = sys.modules.get("unittest")
    skips = (pytest.Skipped, unittest.SkipTest) if unittest else pytest.Skipped
    try:
        run()
    except skips as skipped:
        return "skipped", str(skipped)
    except BaseException as error:
        return ("skipped", "It is expected to fail.") if "xfail" in applying else ("failed", error)
    return "passed", ""
