import { expect, test } from 'vitest';
import { say } from '../messages/messages.ts';
import { compareCode } from './compare-code.ts';
import { hintsFor } from './hints.ts';

test.each([
  ['a.js', "if(a){go('x')} // mine", 'if (a) {\n  /* theirs */\n  go("x");\n}\n'],
  [
    'a.py',
    "for n in [1,\n 2]:\n\tprint( 'a#b' )  # why\n\n",
    '# Count\nfor n in [1, 2]:\n    print("a#b")\n',
  ],
  [
    'a.html',
    "<p class='a'>It's\n fine, isn't it</p>",
    '<!-- note -->\n<p class="a">\n  It\'s fine,\n isn\'t it\n</p>',
  ],
  ['a.css', 'p{color:red}', 'p {\n  color: red; /* warm */\n}'],
  ['a.c', 'int main(){return 0;}', 'int main() {\n  // Done\n  return 0;\n}'],
])('in %s, layout and comments do not count', (path, learners, authors) => {
  expect(compareCode(path, learners, authors)).toEqual([]);
});

test.each([
  ['a.py', 'if a:\n  b()\n  c()\n', 'if a:\n  b()\nc()\n', 3],
  ['a.py', 'print("a  b")', 'print("a b")', 1],
  ['a.js', 'go(\n"http://a")', 'go("http://b")', 2],
  ['a.c', "x = 'a';", 'x = "a";', 1],
  ['a.c', 'x = 1', 'x = 1;', 1],
  ['a.css', 'a {\nbackground: url(//a/b.png) }', 'a { background: url(//a/c.png) }', 2],
  ['a.js', 'let ab', 'let a b', 1],
])('in %s, %j is not %j', (path, learners, authors, line) => {
  expect(compareCode(path, learners, authors)[0].line).toBe(line);
});

test('hints go from the file to the place to the lines', () => {
  const authorsText = 'a = 1\nb = 2\nprint(a + b)\n';
  const differences = compareCode('sum.py', 'a = 1\n\n\nb = 2\nprint(a - b)\n', authorsText);
  const hints = hintsFor([{ path: 'sum.py', differences, authorsText }]);
  expect(hints.map((hint) => ({ ...hint, message: say(hint.message) }))).toMatchObject([
    { message: 'The next change, of 1 line, is in sum.py', path: 'sum.py' },
    { path: 'sum.py', line: 5 },
    { code: 'print(a + b)' },
  ]);
});
