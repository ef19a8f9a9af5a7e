import { expect, test } from 'vitest';
import { runPython } from '../../testing/python.ts';

const outcomes = ({ events }) =>
  events.map(({ name, outcome, message }) => `${outcome} ${name ?? message}`);

const UNITTEST = `import io, unittest
from unittest.mock import patch
class Sums(unittest.TestCase):
    def setUp(self):
        self.two = 2
    def test_equal(self):
        self.assertEqual([1, self.two], [1, 3])
    def test_raises(self):
        with self.assertRaisesRegex(ZeroDivisionError, "zero"):
            1 / 0
    def test_broken(self):
        {}["key"]
    @unittest.skip("later")
    def test_skipped(self):
        pass
    def test_each(self):
        for n in range(3):
            with self.subTest(n=n):
                self.assertLess(n, 1)
    @patch("builtins.input", side_effect=["Ann"])
    def test_mocked(self, asked):
        with patch("sys.stdout", new_callable=io.StringIO) as out:
            print("Hi", input("Name?"))
        self.assertEqual(out.getvalue(), "Hi Ann\\n")
        asked.assert_called_once_with("Name?")
if __name__ == "__main__":
    unittest.main()
`;

test.each(['test_sums.py', 'sums.py'])('unittest, in %s', async (path) => {
  const result = await runPython({ [path]: UNITTEST });
  expect(outcomes(result)).toEqual([
    'failed Sums.test_broken',
    'failed Sums.test_each',
    'failed Sums.test_equal',
    'passed Sums.test_mocked',
    'passed Sums.test_raises',
    'skipped Sums.test_skipped',
  ]);
  expect(result.events[2]).toMatchObject({ path, line: 7 });
  expect(result.events[2].message).toContain('Lists differ: [1, 2] != [1, 3]');
  expect(result.events[1].message).toMatch(/^\(n=1\)\n.*1 not less.*\n\n\(n=2\)\n.*2 not less/);
  expect(result.errorOutput.includes('Ran 6 tests')).toBe(path === 'sums.py');
});

test('pytest’s functions, classes, marks and fixtures', async () => {
  const result = await runPython({
    'tests/test_all.py': `import pytest
from sums import add
log = []
@pytest.fixture
def basket(price):
    yield [price]
    log.append("emptied")
@pytest.fixture(params=[1, 2])
def size(request):
    return request.param
def test_assert():
    assert add(1, 2) == 4, "not four"
def test_fixture(basket):
    assert basket == [5] and not log
def test_after():
    assert log == ["emptied"]
def test_sizes(size):
    assert size in (1,)
@pytest.mark.parametrize("a, b", [(1, "x"), pytest.param([], 0, id="empty")])
def test_rows(a, b):
    assert a
def test_raises():
    with pytest.raises(ValueError, match="literal") as caught:
        int("x")
    assert caught.type is ValueError
def test_does_not_raise():
    with pytest.raises(ValueError):
        pass
def test_approx():
    assert add(0.1, 0.2) == pytest.approx(0.3) and [1.0] != pytest.approx([1.1], abs=0.01)
def test_built_in(capsys, monkeypatch, tmp_path):
    monkeypatch.setattr("builtins.input", lambda prompt: "Ann")
    (tmp_path / "a").write_text(input("?"))
    print((tmp_path / "a").read_text())
    assert capsys.readouterr().out == "Ann\\n"
@pytest.mark.skipif(True, reason="not here")
def test_skipped():
    assert False
def test_unknown(nothing):
    pass
class TestGroup:
    def setup_method(self):
        self.n = 1
    @pytest.fixture
    def more(self):
        return 2
    def test_method(self, more):
        assert self.n < more
`,
    'conftest.py': 'import pytest\n@pytest.fixture\ndef price():\n    return 5',
    'sums.py': 'def add(a, b):\n    return a + b',
  });
  expect(outcomes(result)).toEqual([
    'failed test_assert',
    'passed test_fixture',
    'passed test_after',
    'passed test_sizes[1]',
    'failed test_sizes[2]',
    'passed test_rows[1-x]',
    'failed test_rows[empty]',
    'passed test_raises',
    'failed test_does_not_raise',
    'passed test_approx',
    'passed test_built_in',
    'skipped test_skipped',
    'failed test_unknown',
    'passed TestGroup.test_method',
  ]);
  expect(result.events[0]).toMatchObject({
    message: 'AssertionError: not four\nassert 3 == 4\n  where add(1, 2) is 3',
    path: 'tests/test_all.py',
    line: 12,
  });
  expect(result.events[8].message).toContain('DID NOT RAISE');
});

test('tests that cannot be imported give an error, and a file with none runs as a program', async () => {
  const broken = await runPython({ 'test_a.py': 'from a import b', 'a.py': '' });
  expect(broken.events).toMatchObject([{ kind: 'error', path: 'test_a.py', line: 1 }]);
  const program = 'print("top")\nif __name__ == "__main__":\n    print("mine")';
  expect((await runPython({ 'speed_test.py': program })).output).toBe('top\nmine\n');
});
