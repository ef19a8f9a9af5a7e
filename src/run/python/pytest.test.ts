// Each test's name says how it comes out. What the real pytest said, name for name, is kept in
// pytest-answers.txt. `FUZZ_RUNS=1 npx vitest run pytest.test` asks it again; add `-u` to keep that.
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { runPython } from '../../testing/python.ts';
import { scratch } from '../../testing/test-repo.ts';

const CONFTEST = `import pytest
@pytest.fixture
def price():
    return 5
def pytest_generate_tests(metafunc):
    if "generated" in metafunc.fixturenames:
        metafunc.parametrize("generated", [1, 2])
`;

const TESTS = `import enum, logging, os, sys, unittest, warnings
from decimal import Decimal
from unittest import mock
import pytest
log = []

def test_capsys(capsys: pytest.CaptureFixture[str]):
    print("a"); print("b", file=sys.stderr)
    with capsys.disabled():
        print("unseen")
    assert capsys.readouterr() == ("a\\n", "b\\n") and capsys.readouterr().out == ""
def test_caplog(caplog: pytest.LogCaptureFixture):
    logging.getLogger("shop").info("quiet")
    with caplog.at_level(logging.INFO):
        logging.getLogger("shop").info("sold %d", 2)
    logging.warning("low")
    assert caplog.record_tuples == [("shop", 20, "sold 2"), ("root", 30, "low")]
    assert "sold 2" in caplog.text and caplog.records[1].levelname == "WARNING"
def test_tmpdir(tmpdir, tmp_path, tmp_path_factory):
    file = tmpdir.mkdir("sub").join("a.txt")
    file.write("hi")
    with open(file) as opened:
        assert opened.read() == file.read() == (tmp_path / "sub/a.txt").read_text()
    assert len(tmpdir.listdir()) == 1 and tmp_path_factory.mktemp("x").is_dir()
def test_excinfo():
    with pytest.raises((KeyError, ValueError)) as info:
        raise ValueError("bad")
    assert str(info) == "<ExceptionInfo ValueError('bad') tblen=1>"
    assert info.exconly() == "ValueError: bad" and pytest.raises(ValueError, int, "x").type is ValueError
def test_fails_to_match():
    with pytest.raises(ValueError, match="^good"):
        raise ValueError("not good")
def test_fails_inside_try():
    try:
        pytest.fail("no")
    except Exception:
        pass
def test_warns(recwarn):
    with pytest.warns(UserWarning, match="old") as record:
        warnings.warn("too old")
    with pytest.deprecated_call():
        warnings.warn("gone", DeprecationWarning)
    warnings.warn("loose", RuntimeWarning)
    assert len(record) == 1 and str(recwarn.pop(RuntimeWarning).message) == "loose"
def test_fails_to_warn():
    with pytest.warns(UserWarning):
        warnings.warn("other", RuntimeWarning)
def test_approx():
    assert Decimal("1.0000001") == pytest.approx(Decimal(1)) and {"a": 0.1 + 0.2} == pytest.approx({"a": 0.3})
    assert 1 != pytest.approx(True) and None != pytest.approx(0) and (1, 2) == pytest.approx([1, 2.0000001])
class Shop:
    @staticmethod
    def tax():
        return 1
def test_monkeypatch(monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(Shop, "tax", lambda: 2)
        patch.setenv("SHOP", "1")
        patch.delattr("os.getcwd")
        assert Shop.tax() == 2 and os.environ["SHOP"] == "1" and not hasattr(os, "getcwd")
    assert Shop().tax() == 1 and "SHOP" not in os.environ and os.getcwd()
def test_special_methods():
    magic = mock.MagicMock()
    magic.__getitem__.side_effect = lambda key: key * 2
    assert (magic[2], list(magic), len(magic), str(magic)[:5]) == (4, [], 0, "<Magi") and magic + 1
    magic.__getitem__.assert_called_once_with(2)
@mock.patch("os.getcwd", return_value="here")
def test_patched(getcwd, price):
    assert os.getcwd() == "here"

@pytest.fixture
def price(price):
    return price + 1
def test_overridden(price, generated):
    assert price == 6
@pytest.fixture
def doubled(request):
    return request.param * 2
@pytest.mark.parametrize("doubled, wanted", [(1, 2), (2, 4)], indirect=["doubled"])
def test_indirect(doubled, wanted, request):
    assert doubled == wanted and request.node.name.startswith("test_indirect[")
Colour = enum.Enum("Colour", "RED")
@pytest.mark.parametrize("v", [5, "5", "a", "a", None, 1.5, [1], Colour.RED, int, b"x", "a\\nb", ""])
def test_labels(v):
    pass
@pytest.mark.parametrize("a", [1, 2], ids=lambda n: f"n{n}")
@pytest.mark.parametrize(("b",), [(3,), (4,)], ids=["x", None])
def test_stacked(a, b):
    pass
@pytest.mark.parametrize("v", [])
def test_skips_with_no_rows(v):
    pass
@pytest.fixture(scope="module", params=["p", "q"])
def lasting(request):
    log.append(request.param)
    yield request.param
    log.append("/" + request.param)
def test_lasting(lasting):
    assert log[-1] == lasting
def test_lasting_again(lasting):
    assert log.count(lasting) == 1

@pytest.fixture(scope="class")
def basket():
    return []
class TestFirst:
    @pytest.fixture(autouse=True)
    def ready(self):
        self.n = 1
    @classmethod
    def setup_class(cls):
        cls.m = 2
    def test_one(self, basket):
        basket.append(self.n + self.m)
    def test_two(self, basket):
        assert basket == [3]
    @staticmethod
    def test_static(basket):
        assert basket
    class TestInner:
        def test_inner(self):
            pass
class TestSecond:
    def test_anew(self, basket):
        assert basket == []
class TestNotOne:
    def __init__(self):
        pass
    def test_never(self):
        pass
class TestBroken:
    def setup_class(cls):
        raise OSError
    def test_fails_in_setup(self):
        pass
    def test_fails_likewise(self):
        pass
@pytest.fixture
def messy():
    yield
    raise OSError
def test_fails_in_teardown(messy):
    pass
def test_fails_by_calling_a_fixture():
    basket()
@pytest.fixture(scope="module")
def wide(price):
    pass
def test_fails_by_scope(wide):
    pass

@pytest.mark.xfail
def test_skips_as_expected():
    assert False
@pytest.mark.xfail(strict=True)
def test_fails_by_passing():
    pass
@pytest.mark.xfail(raises=KeyError)
def test_fails_otherwise():
    raise OSError
@pytest.mark.skipif("sys.version_info < (3,)", reason="old")
def test_condition_in_words():
    pass

class Old(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.n = 1
    @pytest.fixture(autouse=True)
    def given(self, price):
        self.price = price
    def test_with_fixtures(self):
        self.assertEqual(self.price + self.n, 7)
    def test_fails_twice(self):
        self.addCleanup(int, "x")
        self.fail()
    @pytest.mark.skip
    def test_skips_by_mark(self):
        self.fail()
    def test_skips_itself(self):
        self.skipTest("no")
    @unittest.expectedFailure
    def test_skips_as_expected(self):
        self.fail()
`;

const LIST_OUTCOMES = `
import pytest, sys
class Lister:
    outcomes = {}
    def pytest_runtest_logreport(self, report):
        name = report.nodeid.partition("::")[2].replace("::", ".")
        if self.outcomes.get(name, "passed") == "passed":
            self.outcomes[name] = report.outcome
pytest.main(["-q", "--tb=no", "--assert=plain"], [Lister()])
print(*(f"{outcome} {name}" for name, outcome in Lister.outcomes.items()), sep="\\n", end="", file=sys.stderr)`;

const FILES = { 'test_all.py': TESTS, 'conftest.py': CONFTEST };
const KEPT = resolve('src/run/python/pytest-answers.txt');

test.runIf(process.env.FUZZ_RUNS)('the answers that are kept are pytest’s', async () => {
  const cwd = scratch();
  for (const [name, text] of Object.entries(FILES)) writeFileSync(`${cwd}/${name}`, text);
  const env = { ...process.env, PYTEST_DISABLE_PLUGIN_AUTOLOAD: '1' };
  const { stderr } = spawnSync('python3', ['-c', LIST_OUTCOMES], { cwd, env, encoding: 'utf8' });
  await expect(`${stderr}\n`).toMatchFileSnapshot(KEPT);
});

const listed = ({ events }) =>
  events.map(({ name, outcome, message }) => `${outcome} ${name ?? message}`);

test('tests come out as in pytest', async () => {
  const result = await runPython(FILES);
  const named = (name) => ({ fails: 'failed', skips: 'skipped' })[/fails|skips/.exec(name)];
  const wrong = result.events.filter(({ name, outcome }) => outcome !== (named(name) ?? 'passed'));
  expect(wrong).toEqual([]);
  expect(listed(result)).toEqual(readFileSync(KEPT, 'utf8').trim().split(/\r?\n/));
});

test('what is not here says so, and does not fail', async () => {
  const { events } = await runPython({
    'test_a.py': `import pytest
def test_plug_in(mocker): pass
async def test_async(): pass
def test_part(): pytest.RaisesGroup
def test_config(request): request.config`,
  });
  expect(events).toMatchObject(
    ['mocker', 'asyncio', 'pytest.RaisesGroup', 'FixtureRequest.config'].map((name) => ({
      outcome: 'skipped',
      isUnsupported: true,
      message: `This test needs “${name}”, which Treering does not have.`,
    })),
  );
});

test('LearnPack’s names, fixtures and mock', async () => {
  const result = await runPython({
    'test_app.py': `import io, sys, mock, pytest
sys.stdout = buffer = io.StringIO()
@pytest.mark.it("Greets whoever is named")
def test_runs(stdin, capsys, app, configuration):
    for name in ("Ann", "Bo"):
        with mock.patch("builtins.input", lambda prompt: name):
            app()
        assert capsys.readouterr().out == f"Hi {name}\\n"
@pytest.mark.it("Has a function")
@mock.patch("builtins.input", lambda prompt: "Cy")
def test_names(capsys, app):
    app.greet("Di")
    assert capsys.readouterr().out == "Hi Di\\n" and not hasattr(app, "other")`,
    'app.py': 'def greet(name):\n    print("Hi", name)\ngreet(input("Who?"))',
  });
  expect(listed(result)).toEqual(['passed Greets whoever is named', 'passed Has a function']);
});

test('unittest’s load_tests adds tests, and each runs once', async () => {
  const result = await runPython({
    'test_a.py': `import doctest, unittest, shop
class Own(unittest.TestCase):
    def test_once(self): pass
def load_tests(loader, tests, pattern):
    tests.addTests(doctest.DocTestSuite(shop))
    return tests`,
    'shop.py': `def tax(n):
    """>>> tax(10)\\n2"""
    return n`,
  });
  expect(listed(result)).toEqual(['passed Own.test_once', 'failed tax (shop)']);
  expect(result.events[1].message).toMatch(/Expected:\s+2\s+Got:\s+10/);
});
