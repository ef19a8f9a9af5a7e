"""Finds the tests in a module, as pytest would, with one for each set of parameters."""
import sys

from _fixtures import Visible, parameters_of
from _pytest_marks import Mark, fixture, marks_of, rows_of
from _pytest_tools import Partial


class Test(Partial):
    """A test to run. Fixtures know it as `request.node`."""

    def __init__(self, name, module, classes, visible):
        self.originalname, self.module, self.classes, self.visible = name, module, classes, visible
        self.cls = classes[-1] if classes else None
        self.function = getattr(self.cls or module, name)
        owners = (self.function, *reversed(classes), module)
        self.marks = [mark for owner in owners for mark in marks_of(owner)]
        # Those given to the test as they are, and those given to fixtures as `request.param`.
        self.values, self.params = {}, {}
        self.labels, self.names, self.parameters = [], [], []
        # Which of a lasting fixture's parameters it has.
        self.shared_row = None

    @property
    def name(self):
        return self.originalname + self.suffix

    @property
    def suffix(self):
        return f"[{'-'.join(self.labels)}]" if self.labels else ""

    @property
    def title(self):
        described = self.get_closest_marker("it")
        if described and described.args:
            return f"{described.args[0]}{self.suffix}"
        return ".".join([each.__name__ for each in self.classes] + [self.name])

    def iter_markers(self, name=None):
        return (mark for mark in self.marks if name in (None, mark.name))

    def get_closest_marker(self, name, default=None):
        return next(self.iter_markers(name), default)

    def add_marker(self, mark):
        self.marks.append(Mark(mark) if isinstance(mark, str) else mark)

    def with_row(self, label, row, marks, indirect):
        test = Test(self.originalname, self.module, self.classes, self.visible)
        test.names, test.parameters, test.shared_row = self.names, self.parameters, self.shared_row
        test.labels, test.marks = [*self.labels, label], self.marks + marks
        test.values, test.params = dict(self.values), dict(self.params)
        for name, value in row.items():
            is_indirect = indirect is True or name in (indirect or ())
            (test.params if is_indirect else test.values)[name] = value
            if is_indirect and self.visible.scope_of(name) != "function":
                test.shared_row = test.shared_row or (self.visible.find(name), label)
        return test


class Metafunc(Partial):
    """Multiplies a test by its parameters. `pytest_generate_tests` is given this."""

    def __init__(self, test):
        self.tests = [test]
        self.fixturenames, self.function = test.names, test.function
        self.cls, self.module, self.definition = test.cls, test.module, test

    def parametrize(self, argnames, argvalues, indirect=False, ids=None, scope=None):
        rows = rows_of(argnames, argvalues, ids)
        self.tests = [test.with_row(*row, indirect) for test in self.tests for row in rows]


def names_in(mark):
    """Of a `parametrize`: all its names, and those that go straight to the test."""
    options = {**dict(zip(("argnames", "argvalues", "indirect"), mark.args)), **mark.kwargs}
    names, indirect = options["argnames"], options.get("indirect") or ()
    names = names.replace(",", " ").split() if isinstance(names, str) else list(names)
    return names, [] if indirect is True else [name for name in names if name not in indirect]


def cases_of(test, generators):
    if not is_unittest(test.cls):
        is_method = test.cls and not isinstance(member_of(test.cls, test.originalname), staticmethod)
        test.parameters = parameters_of(test.function, bool(is_method))
    tables = list(test.iter_markers("parametrize"))
    used = [name for mark in test.iter_markers("usefixtures") for name in mark.args]
    direct = [name for mark in tables for name in names_in(mark)[1]]
    test.names = test.visible.closure(used + test.parameters, direct)
    cases = Metafunc(test)
    for generate in generators:
        generate(cases)
    taken = [name for mark in tables for name in names_in(mark)[0]]
    taken += [*cases.tests[0].values, *cases.tests[0].params]
    for name in test.names:
        varied = [each for each in test.visible.chain(name) if each.params is not None]
        if varied and name not in taken:
            cases.parametrize(name, varied[0].params, True, varied[0].ids)
    for mark in tables:
        cases.parametrize(*mark.args, **mark.kwargs)
    return cases.tests


def is_unittest(member):
    unittest = sys.modules.get("unittest")
    return bool(unittest) and isinstance(member, type) and issubclass(member, unittest.TestCase)


def members_of(group):
    """Those that it inherits come first."""
    members = {}
    for base in reversed(group.__mro__[:-1]):
        for name, member in vars(base).items():
            members.pop(name, None)
            members[name] = member
    return members


def member_of(group, name):
    return next(vars(base)[name] for base in group.__mro__ if name in vars(base))


def call_hook(owner, names, subject):
    for name in names.split():
        hook = getattr(owner, name, None)
        if callable(hook):
            return hook(subject) if parameters_of(hook) else hook()


def hooks(scope, owner_of, subject_of, setup, teardown):
    """Functions such as `setup_method`, as a fixture."""

    def around(request):
        if owner_of(request):
            call_hook(owner_of(request), setup, subject_of(request))
        yield
        if owner_of(request):
            call_hook(owner_of(request), teardown, subject_of(request))

    return fixture(around, scope=scope, autouse=True, name=f"_{setup}")


def module_hooks(module):
    whole, function = lambda _: module, lambda request: request.function
    outside_classes = lambda request: None if request.cls else module
    return [
        hooks("module", whole, whole, "setUpModule setup_module", "tearDownModule teardown_module"),
        hooks("function", outside_classes, function, "setup_function", "teardown_function"),
    ]


def class_hooks(group):
    whole, instance = lambda _: group, lambda request: request.instance
    method = lambda request: getattr(request.instance, request.node.originalname)

    def unittest_class(request):
        if not getattr(group, "__unittest_skip__", False):
            request.addfinalizer(group.doClassCleanups)
            group.setUpClass()
            request.addfinalizer(group.tearDownClass)

    return [
        fixture(unittest_class, scope="class", autouse=True) if is_unittest(group) else None,
        hooks("class", whole, whole, "setup_class", "teardown_class"),
        hooks("function", instance, method, "setup_method", "teardown_method"),
    ]


def is_test_class(name, member):
    if not isinstance(member, type) or getattr(member, "__abstractmethods__", None):
        return False
    is_made_plainly = not any("__init__" in vars(base) for base in member.__mro__[:-1])
    return is_unittest(member) or (name.startswith("Test") and is_made_plainly)


def tests_in(module, classes, outer, generators):
    owner = classes[-1] if classes else module
    members = members_of(owner) if classes else dict(vars(module))
    own_hooks = class_hooks(owner) if classes else module_hooks(module)
    # pytest reads them with dir(), so autouse fixtures run in the order of their names.
    visible = Visible(outer, own_hooks + [members[name] for name in sorted(members)])
    for name in sorted(members) if is_unittest(owner) else members:
        if not name.startswith("test") and not isinstance(members[name], type):
            continue
        member = getattr(owner, name)
        if not getattr(member, "__test__", True):
            continue
        if is_test_class(name, member) and not is_unittest(owner):
            yield from tests_in(module, [*classes, member], visible, generators)
        elif name.startswith("test") and hasattr(getattr(member, "__func__", member), "__code__"):
            yield from cases_of(Test(name, module, classes, visible), generators)


def collect(module, providers):
    """`providers` are the modules whose fixtures it may use, the nearest last."""
    visible = Visible(None, [each for one in providers for _, each in sorted(vars(one).items())])
    generators = [vars(each).get("pytest_generate_tests") for each in (module, *providers[::-1])]
    waiting = list(tests_in(module, [], visible, [each for each in generators if each]))
    # Tests that share a lasting fixture's parameter run together, so that it is made once.
    ordered = []
    while waiting:
        row = waiting[0].shared_row
        if row is None:
            ordered.append(waiting.pop(0))
        else:
            ordered += [test for test in waiting if test.shared_row == row]
            waiting = [test for test in waiting if test.shared_row != row]
    return ordered
