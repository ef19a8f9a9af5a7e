"""pytest's raises, warns and approx."""
import sys

from _pytest_outcomes import fail

INFINITY = float("inf")


def is_found(pattern, text):
    import re

    return pattern is None or re.search(pattern, text) is not None


class ExceptionInfo:
    def __class_getitem__(cls, item):
        return cls

    def __repr__(self):
        # Brython has no traceback yet for a `raise` in the block itself, and else one entry too many.
        depth, entry = 1, self.tb and self.tb.tb_next
        while entry:
            depth, entry = depth + (entry.tb_next is not None), entry.tb_next
        return f"<ExceptionInfo {self.value!r} tblen={depth}>"

    def exconly(self, tryshort=False):
        module = self.type.__module__
        name = self.typename if module == "builtins" else f"{module}.{self.typename}"
        return f"{name}: {self.value}" if str(self.value) else name

    def errisinstance(self, kind):
        return isinstance(self.value, kind)

    def match(self, pattern):
        text = "\n".join([str(self.value), *getattr(self.value, "__notes__", [])])
        if not is_found(pattern, text):
            raise AssertionError(f"The pattern {pattern!r} is not in {text!r}.")
        return True


class Raises:
    def __init__(self, expected, match=None, check=None):
        self.expected, self.pattern, self.check = expected, match, check
        self.info = ExceptionInfo()

    def __enter__(self):
        return self.info

    def __exit__(self, kind, value, traceback):
        if kind is None:
            fail(f"DID NOT RAISE {self.expected}")
        if not issubclass(kind, self.expected):
            return False
        info = self.info
        info.type, info.value, info.tb, info.typename = kind, value, value.__traceback__, kind.__name__
        info.match(self.pattern)
        if self.check and not self.check(value):
            raise AssertionError(f"The check did not accept {value!r}.")
        return True


def raises(expected_exception=BaseException, *call, **keywords):
    if not call:
        return Raises(expected_exception, **keywords)
    with Raises(expected_exception) as info:
        call[0](*call[1:], **keywords)
    return info


class WarningsRecorder:
    def __init__(self, expected=None, match=None):
        self.expected, self.pattern = expected, match

    def __enter__(self):
        import warnings

        self.catcher = warnings.catch_warnings(record=True)
        self.list = self.catcher.__enter__()
        warnings.simplefilter("always")
        return self

    def __exit__(self, kind, value, traceback):
        self.catcher.__exit__(None, None, None)
        if self.expected is None or (kind and not issubclass(kind, Exception)):
            return
        texts = [str(each.message) for each in self if issubclass(each.category, self.expected)]
        if not any(is_found(self.pattern, text) for text in texts):
            found = [each.message for each in self]
            matching = f" matching {self.pattern!r}" if texts else ""
            fail(f"DID NOT WARN. No warning of type {self.expected}{matching} is among {found}.")

    def __len__(self):
        return len(self.list)

    def __iter__(self):
        return iter(self.list)

    def __getitem__(self, index):
        return self.list[index]

    def pop(self, cls=Warning):
        for index, each in enumerate(self.list):
            if issubclass(each.category, cls):
                return self.list.pop(index)
        raise AssertionError(f"{cls!r} not found in warning list")

    def clear(self):
        self.list.clear()


def warns(expected_warning=Warning, *call, **keywords):
    if not call:
        return WarningsRecorder(expected_warning, **keywords)
    with WarningsRecorder(expected_warning):
        return call[0](*call[1:], **keywords)


def deprecated_call(*call, **keywords):
    return warns((DeprecationWarning, PendingDeprecationWarning, FutureWarning), *call, **keywords)


def is_number(value):
    numbers = sys.modules.get("numbers")
    kinds = (int, float, complex, numbers.Number if numbers else int)
    return isinstance(value, kinds) and not isinstance(value, bool)


class approx:
    __hash__ = None

    def __init__(self, expected, rel=None, abs=None, nan_ok=False):
        self.expected = expected
        self.rel, self.abs, self.nan_ok = rel, abs, nan_ok
        if isinstance(expected, (set, frozenset)):
            raise TypeError(f"pytest.approx() only supports ordered sequences, but got: {expected}")
        if isinstance(expected, (dict, list, tuple)):
            items = expected.values() if isinstance(expected, dict) else expected
            if any(isinstance(each, type(expected)) for each in items):
                raise TypeError("pytest.approx() does not support nested data structures.")

    def _near(self, expected):
        return approx(expected, self.rel, self.abs, self.nan_ok)

    def _tolerance(self):
        if self.rel is None and self.abs is not None:
            return self.abs
        number = type(self.expected) if type(self.expected).__name__ == "Decimal" else float
        relative = number("1e-6") if self.rel is None else self.rel
        return max(relative * abs(self.expected), number("1e-12") if self.abs is None else self.abs)

    def __eq__(self, actual):
        expected = self.expected
        if isinstance(expected, dict):
            if not hasattr(actual, "keys") or set(actual.keys()) != set(expected):
                return False
            return all(self._near(expected[key]) == actual[key] for key in expected)
        if isinstance(expected, (list, tuple, range)):
            if not hasattr(actual, "__len__") or len(actual) != len(expected):
                return False
            return all(self._near(a) == b for a, b in zip(expected, actual))
        if isinstance(expected, bool):
            return actual is expected
        if actual == expected:
            return True
        if not is_number(expected) or not (is_number(actual) or isinstance(actual, bool)):
            return False
        if expected != expected:
            return self.nan_ok and actual != actual
        return abs(expected) != INFINITY and abs(expected - actual) <= self._tolerance()

    def __ne__(self, actual):
        return not self == actual

    def __bool__(self):
        raise AssertionError("approx() has to be compared: assert a == approx(b)")

    def __repr__(self):
        if isinstance(self.expected, (int, float)):
            return f"{self.expected} ± {self._tolerance():.1e}"
        return f"approx({self.expected!r})"
