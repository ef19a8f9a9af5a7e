"""What a file declares: marks, parameters and fixtures."""
import sys

from _pytest_outcomes import fail


class Mark:
    def __init__(self, name, args=(), kwargs=None):
        self.name, self.args, self.kwargs = name, args, kwargs or {}

    def __call__(self, *args, **kwargs):
        subject = args[0] if len(args) == 1 and not kwargs else None
        subject = getattr(subject, "__func__", subject)
        if callable(subject) and getattr(subject, "__name__", "<lambda>") != "<lambda>":
            subject.pytestmark = marks_of(subject) + [self]
            return args[0]
        return self.with_args(*args, **kwargs)

    def with_args(self, *args, **kwargs):
        return Mark(self.name, self.args + args, {**self.kwargs, **kwargs})

    def applies(self, module):
        """Of `skipif` and `xfail`. A condition may be Python in a string."""
        import os

        conditions = self.args or [self.kwargs.get("condition", True)]
        names = {"os": os, "sys": sys, **vars(module)}
        return any(eval(each, names) if isinstance(each, str) else each for each in conditions)


class Marks:
    def __getattr__(self, name):
        if name.startswith("_"):
            raise AttributeError(name)
        return Mark(name)


mark = Marks()


def listed(marks):
    return [marks] if isinstance(marks, Mark) else list(marks)


def marks_of(owner):
    return listed(getattr(owner, "pytestmark", []))


class param:
    def __init__(self, *values, id=None, marks=()):
        self.values, self.id, self.marks = values, id, listed(marks)


def label_of(value, fallback):
    if isinstance(value, bytes):
        value = value.decode("latin-1")
    if isinstance(value, str):
        return "".join(each if each.isprintable() else repr(each)[1:-1] for each in value)
    enum = sys.modules.get("enum")
    if value is None or isinstance(value, (int, float, complex, enum.Enum if enum else int)):
        return str(value)
    is_named = hasattr(value, "__name__") and isinstance(value.__name__, str)
    return value.__name__ if is_named else fallback


def numbered(labels):
    """Labels that are alike are told apart by a number."""
    seen = {}
    for label in labels:
        seen[label] = seen.get(label, 0) + 1
    counts = {}
    for label in labels:
        counts[label] = counts.get(label, -1) + 1
        joint = "_" if label[-1:].isdigit() else ""
        yield label if seen[label] == 1 else f"{label}{joint}{counts[label]}"


def rows_of(argnames, argvalues, ids=None):
    """For each row of a `parametrize`: its label, its values by name, and its marks."""
    is_text = isinstance(argnames, str)
    names = argnames.replace(",", " ").split() if is_text else list(argnames)
    rows = []
    for row in argvalues:
        if not isinstance(row, param):
            row = param(row) if is_text and len(names) == 1 else param(*row)
        if len(row.values) != len(names):
            fail(f"parametrize has the names {names}, but the values {row.values}.")
        rows.append(row)
    if not rows:
        skipped = mark.skip(reason="It has no parameters.", always=True)
        return [("NOTSET", dict.fromkeys(names), [skipped])]
    given = list(ids) if ids and not callable(ids) else [None] * len(rows)

    def part(name, value, index):
        chosen = ids(value) if callable(ids) else None
        return label_of(value if chosen is None else chosen, f"{name}{index}")

    labels = []
    for index, row in enumerate(rows):
        chosen = given[index] if row.id is None else row.id
        parts = (part(name, value, index) for name, value in zip(names, row.values))
        labels.append("-".join(parts) if chosen is None else str(chosen))
    return [
        (label, dict(zip(names, row.values)), row.marks)
        for label, row in zip(numbered(labels), rows)
    ]


class Fixture:
    def __init__(self, function, scope="function", params=None, autouse=False, ids=None, name=None):
        self.function, self.scope, self.autouse, self.ids = function, scope, autouse, ids
        self.params = None if params is None else list(params)
        self.name = name or function.__name__
        self.is_method = False

    def __set_name__(self, owner, name):
        self.is_method = not isinstance(self.function, staticmethod)

    def __call__(self, *args, **kwargs):
        fail(f'Fixture "{self.name}" called directly. Name it as a parameter of the test instead.')


def fixture(function=None, **options):
    if function is None:
        return lambda function: Fixture(function, **options)
    return Fixture(function, **options)
