"""Gathers what happens in one test, and tells Result its one outcome."""
import _host


def name_of(test):
    method = getattr(test, "_testMethodName", None)
    # Every doctest's is runTest.
    return str(test) if method in (None, "runTest") else f"{type(test).__name__}.{method}"


class Report:
    """Its methods are those that unittest calls on a result."""

    def __init__(self, name):
        self.name = name
        self.failures = []
        self.skipped = None
        # Step through opens at a test's last call, which has to be the one that failed.
        self.failfast = _host.is_recorded()

    def fail(self, error, label=""):
        self.failures.append((label, error))

    def tell(self):
        if self.failures:
            _host.report_failures(self.name, self.failures)
        elif self.skipped is not None:
            _host.report_test(self.name, "skipped", self.skipped)
        else:
            _host.report_test(self.name, "passed", "")

    def addFailure(self, test, error):
        self.fail(error[1])

    addError = addFailure

    def addSubTest(self, test, subtest, error):
        if error:
            self.fail(error[1], subtest._subDescription())

    def addSkip(self, test, reason):
        is_subtest = hasattr(test, "_subDescription")
        if not is_subtest:
            self.skipped = reason

    def addExpectedFailure(self, test, error):
        self.skipped = "It is expected to fail."

    def addUnexpectedSuccess(self, test):
        self.fail(AssertionError("It was expected to fail."))

    def ignore(self, *details):
        pass

    startTest = stopTest = addSuccess = addDuration = ignore
