"""Makes the fixtures that a test asks for, keeps each for its scope, and ends it."""
import sys

from _pytest_marks import Fixture
from _pytest_outcomes import Unsupported, fail
from _pytest_tools import Partial

SCOPES = ["session", "package", "module", "class", "function"]


def parameters_of(function, is_method=False):
    """Those that have to be given."""
    is_method = is_method or hasattr(function, "__self__")
    function = getattr(function, "__func__", function)
    mocks = [each for each in getattr(function, "patchings", []) if is_mock_argument(each)]
    while hasattr(function, "__wrapped__"):
        function = function.__wrapped__
    code = function.__code__
    required = code.co_argcount - len(function.__defaults__ or ())
    by_name = code.co_varnames[code.co_argcount : code.co_argcount + code.co_kwonlyargcount]
    by_name = [name for name in by_name if name not in (function.__kwdefaults__ or {})]
    return list(code.co_varnames[:required])[int(is_method) + len(mocks) :] + by_name


def is_mock_argument(patch):
    return not patch.attribute_name and patch.new is sys.modules["unittest.mock"].DEFAULT


def needs_of(fixture):
    return parameters_of(fixture.function, fixture.is_method)


class FixtureLookupError(LookupError):
    __module__ = "builtins"


class Visible:
    """The fixtures that can be asked for in one place. A nearer one overrides those before it."""

    def __init__(self, outer=None, members=()):
        self.fixtures = list(outer.fixtures) if outer else []
        self.fixtures += [each for each in members if isinstance(each, Fixture)]

    def find(self, name, askers=()):
        """A fixture that asks for its own name gets the one that it overrides."""
        for each in reversed(self.fixtures):
            if each.name == name and each not in askers:
                return each
        return None

    def closure(self, wanted, given):
        """The names of all that a test needs, those of the widest scope first."""
        names = list(dict.fromkeys([each.name for each in self.fixtures if each.autouse] + wanted))
        for name in names:
            for fixture in [] if name in given else self.chain(name):
                names += [each for each in needs_of(fixture) if each not in names]
        return sorted(names, key=lambda name: SCOPES.index(self.scope_of(name)))

    def chain(self, name):
        """The fixture of that name, and those that it overrides and uses."""
        chain = []
        while fixture := self.find(name, chain):
            chain.append(fixture)
            if name not in needs_of(fixture):
                break
        return chain

    def scope_of(self, name):
        fixture = self.find(name)
        return fixture.scope if fixture else "function"


class Made:
    """One fixture's value, or what it raised."""

    def __init__(self, fixture, params, uses):
        self.fixture, self.params, self.uses = fixture, params, uses
        self.result = self.value = self.error = None
        self.endings = []


class FixtureRequest(Partial):
    def __init__(self, setup, made, askers):
        test = setup.test
        self.node, self.module, self.cls, self.function = test, test.module, test.cls, test.function
        self.instance, self.fixturenames = setup.instance, test.names
        self.scope, self.fixturename = made.fixture.scope, made.fixture.name
        self.addfinalizer = made.endings.append
        self.applymarker = test.add_marker
        self.getfixturevalue = lambda name: setup.value_of(name, askers)
        self._params = made.params

    def __getattr__(self, name):
        if name != "param":
            return Partial.__getattr__(self, name)
        if not self._params:
            raise AttributeError("This fixture has no param.")
        return self._params[0]


class Live:
    """The fixtures that have been made and not yet ended, the oldest first."""

    def __init__(self):
        self.made = []
        self.errors = []

    def end(self, made):
        for user in [each for each in reversed(self.made) if made in each.uses]:
            self.end(user)
        if made in self.made:
            self.made.remove(made)
        while made.endings:
            try:
                made.endings.pop()()
            except BaseException as error:
                self.errors.append(error)

    def end_scope(self, scope):
        """Ends narrower ones too. Returns what went wrong in ending any since it was last called."""
        for ending in reversed(SCOPES[SCOPES.index(scope) :]):
            for made in self.made[::-1]:
                if made.fixture.scope == ending:
                    self.end(made)
        errors, self.errors = self.errors, []
        return errors


class Setup:
    """The fixtures of one test."""

    def __init__(self, test, instance, live):
        self.test, self.instance, self.live = test, instance, live
        self.own = Made(Fixture(None, name="request"), [], [])

    def arguments(self):
        for name in self.test.names:
            self.value_of(name)
        self.live.made.append(self.own)
        return {name: self.value_of(name) for name in self.test.parameters}

    def value_of(self, name, askers=()):
        if name in self.test.values:
            return self.test.values[name]
        if name == "request":
            return FixtureRequest(self, self.own, askers)
        made = self.made_for(name, askers)
        if made.error:
            raise made.error
        return made.value

    def made_for(self, name, askers):
        fixture = self.test.visible.find(name, askers)
        if not fixture and name in OF_PLUG_INS:
            raise Unsupported(name)
        if not fixture:
            raise FixtureLookupError(f"fixture '{name}' not found")
        if askers and SCOPES.index(fixture.scope) > SCOPES.index(askers[-1].scope):
            fail(f"ScopeMismatch: {askers[-1].name} outlasts {name}, so it cannot use it.")
        askers = (*askers, fixture)
        others = [each for each in needs_of(fixture) if each not in ("request", *self.test.values)]
        uses = [self.made_for(each, askers) for each in others]
        params = [self.test.params[name]] if name in self.test.params else []
        for made in self.live.made[:]:
            if made.fixture is fixture and made.params == params:
                return made
            if made.fixture is fixture:
                self.live.end(made)
        made = Made(fixture, params, uses)
        try:
            made.value = self.start(made, askers)
        except BaseException as error:
            made.error = error
        self.live.made.append(made)
        return made

    def start(self, made, askers):
        fixture = made.fixture
        request = FixtureRequest(self, made, askers)
        arguments = {
            name: request if name == "request" else self.value_of(name, askers)
            for name in needs_of(fixture)
        }
        function = fixture.function
        if fixture.is_method:
            function = function.__get__(self.instance, type(self.instance))
        # Not in a variable: Brython closes a function's generators when that function returns.
        made.result = refuse_async(function(**arguments))
        if type(made.result).__name__ != "generator" or not yields(function):
            return made.result
        value = next(made.result)
        made.endings.append(lambda: next(made.result, None))
        return value


def yields(function):
    """Unlike a function that returns a generator which was made elsewhere."""
    function = getattr(function, "__func__", function)
    return hasattr(function, "__wrapped__") or bool(function.__code__.co_flags & 0x20)


def refuse_async(result):
    """Calling an `async def` runs none of it, and there is no event loop here."""
    if type(result).__name__ in ("coroutine", "async_generator"):
        raise Unsupported("asyncio")
    return result


OF_PLUG_INS = """admin_client aiohttp_client anyio_backend benchmark cache capfdbinary capteesys
    class_mocker client db doctest_namespace event_loop faker freezer fs httpserver httpx_mock
    live_server mocker module_mocker page pytestconfig pytester qtbot record_property requests_mock
    rf selenium session_mocker settings snapshot subtests testdir tmpdir_factory""".split()
