# Every outcome is also told to Result, whichever runner a program uses.
import _host
from _test_report import Report as _Report, name_of as _name_of


def _telling(method):
    original = getattr(TestResult, method)

    def tell_too(self, test, *details):
        if method == "startTest":
            self._report = _Report(_name_of(test))
        # What goes wrong in setUpClass comes outside any test.
        report = self._report or _Report(_name_of(test))
        getattr(report, method)(test, *details)
        if method == "stopTest":
            self._report = None
        if not self._report:
            report.tell()
        original(self, test, *details)

    return tell_too


TestResult._report = None
for _method in (
    "startTest stopTest addSkip addFailure addError addSubTest addExpectedFailure addUnexpectedSuccess"
).split():
    setattr(TestResult, _method, _telling(_method))
TestResult._exc_info_to_string = lambda self, error, test: _host.format_error(error[1])
