# Every outcome is also told to Result, whichever runner a program uses.
import _host


def _name_of(test):
    method = getattr(test, "_testMethodName", None)
    return f"{type(test).__name__}.{method}" if method else str(test)


def _telling(add, outcome, detail_of):
    def add_and_tell(self, test, *details):
        _host.report_test(_name_of(test), outcome, detail_of(*details))
        add(self, test, *details)

    return add_and_tell


def _add_subtest(self, test, subtest, error, add=TestResult.addSubTest):
    # One outcome for each test, so that its name is the same whether it passes or not.
    if error and getattr(self, "_last_failed", None) is not test:
        self._last_failed = test
        _host.report_test(_name_of(test), "failed", error[1])
    add(self, test, subtest, error)


for _method, _outcome, _detail_of in (
    ("addSuccess", "passed", lambda: ""),
    ("addExpectedFailure", "passed", lambda error: ""),
    ("addSkip", "skipped", lambda reason: reason),
    ("addFailure", "failed", lambda error: error[1]),
    ("addError", "failed", lambda error: error[1]),
    ("addUnexpectedSuccess", "failed", lambda: "It was expected to fail."),
):
    setattr(TestResult, _method, _telling(getattr(TestResult, _method), _outcome, _detail_of))
TestResult.addSubTest = _add_subtest
TestResult._exc_info_to_string = lambda self, error, test: _host.format_error(error[1])
