"""Runs the tests in a file, as pytest would."""
import sys

import _host
import _pytest_learnpack
import _pytest_tools
from _fixtures import Live, Setup, refuse_async
from _pytest_collect import collect, is_unittest
from _pytest_outcomes import Failed, Skipped, Unsupported, XFailed
from _test_report import Report


def run_file(file, runs_skipped):
    """False if it has no tests, but may do something as a program."""
    text = _host.read(file, 0, _host.size(file))
    if "__main__" in text and not any(sign in text for sign in ("def test", "unittest", "pytest")):
        return False
    folders = file.split("/")[1:-1]
    conftests = []
    try:
        for depth in range(1, len(folders) + 1):
            conftest = "/" + "/".join(folders[:depth]) + "/conftest.py"
            if _host.is_file(conftest):
                conftests.append(_host.load_module("conftest", conftest))
        return run_module(import_tests(file), conftests, runs_skipped) or "__main__" not in text
    except (*skips(), Unsupported) as error:
        report = Report(file.rpartition("/")[2])
        report.fail(error)
        conclude(report)
        return True


def run_module(module, conftests=(), runs_skipped=False):
    providers = [_pytest_tools, *conftests]
    if _host.is_file(_pytest_learnpack.app_beside(module)):
        providers.insert(0, _pytest_learnpack)
    tests = collect(module, providers)
    has_suite = hasattr(module, "load_tests") and run_suite(module, tests, runs_skipped)
    if has_suite:
        tests = [test for test in tests if not is_unittest(test.cls)]
    live = Live()
    for test, following in zip(tests, [*tests[1:], None]):
        # pytest takes these back from a file or a test that has replaced them.
        sys.stdout, sys.stderr = sys.__stdout__, sys.__stderr__
        report = Report(test.title)
        run_test(test, live, report, runs_skipped)
        for error in live.end_scope(scope_ended(test, following)):
            report.fail(error)
        conclude(report)
    return has_suite or bool(tests)


def run_suite(module, tests, runs_skipped):
    """As unittest would, since pytest passes over a `load_tests`. It is how doctests are added."""
    import unittest

    for test in tests:
        if runs_skipped and is_unittest(test.cls):
            unskip(test)
    suite = unittest.TestLoader().loadTestsFromModule(module)
    return suite.run(unittest.TestResult()).testsRun > 0


def scope_ended(test, following):
    if not following:
        return "session"
    return "function" if test.cls and following.cls is test.cls else "class"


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


def skips():
    unittest = sys.modules.get("unittest")
    return (Skipped, unittest.SkipTest) if unittest else (Skipped,)


def conclude(report):
    for _, error in report.failures:
        if isinstance(error, Unsupported):
            return _host.report_unsupported(report.name, str(error))
        if isinstance(error, skips()):
            report.skipped = str(error)
    report.failures = [each for each in report.failures if not isinstance(each[1], skips())]
    report.tell()


def run_test(test, live, report, runs_skipped):
    try:
        skip_if_marked(test, runs_skipped)
        if is_unittest(test.cls):
            if runs_skipped:
                unskip(test)
            case = test.cls(test.originalname)
            Setup(test, case, live).arguments()
            case(report)
        else:
            instance = test.cls() if test.cls else None
            arguments = Setup(test, instance, live).arguments()
            refuse_async(getattr(instance if test.cls else test.module, test.originalname)(**arguments))
    except BaseException as error:
        report.fail(error)
    expected = [mark for mark in test.iter_markers("xfail") if mark.applies(test.module)]
    if expected:
        expect_failure(report, **expected[0].kwargs)


def skip_if_marked(test, runs_skipped):
    for mark in test.marks:
        reason = mark.kwargs.get("reason", "")
        if mark.name == "skip" and (not runs_skipped or mark.kwargs.get("always")):
            raise Skipped(mark.args[0] if mark.args else reason)
        if mark.name == "skipif" and not runs_skipped and mark.applies(test.module):
            raise Skipped(reason)
        if mark.name == "xfail" and not mark.kwargs.get("run", True) and mark.applies(test.module):
            raise XFailed(reason)


def expect_failure(report, strict=False, raises=None, **options):
    errors = [error for _, error in report.failures]
    if any(isinstance(error, Unsupported) for error in errors):
        return
    if errors and isinstance(errors[0], raises or BaseException):
        report.failures = [("", XFailed("It is expected to fail."))]
    elif not errors and strict:
        report.fail(Failed("It was expected to fail."))


def unskip(test):
    test.cls.__unittest_skip__ = False
    if getattr(test.function, "__unittest_skip__", False) and hasattr(test.function, "__wrapped__"):
        setattr(test.cls, test.originalname, test.function.__wrapped__)
