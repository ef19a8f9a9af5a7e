import { expect, test } from 'vitest';
import { hangingLine, hangRules, withHangingLines } from './code-lines.ts';

test.each([
  ['a', 2],
  ['    a', 6],
  ['   a', 6],
  ['<span class="h-comment">  </span><mark>  a</mark>', 6],
  ['\t\ta', 12],
  ['  \ta', 8],
  ['a\tb', 4],
  [`${' '.repeat(500)}a`, 40],
])('%j hangs by %d', (line, hang) => {
  expect(hangingLine(line)).toContain(`"line hang-${hang}"`);
  expect(hangRules()).toContain(`.paged .hang-${hang} { padding-left: ${hang}ch;`);
});

test('each line gets a box, and keeps its line break', () => {
  expect(withHangingLines('<code class="x">a\n\n  <b>c</b></code>')).toBe(
    '<code class="x"><span class="line hang-2">a\n</span><span class="line hang-2">\n</span>' +
      '<span class="line hang-4"><span class="typed-indent">  </span><b>c</b></span></code>',
  );
});

test.each(['<b>a\nb</b>', '<code>a</code>\n<code>b</code>', '<div>a</div>', '<img alt="a\nb"/>'])(
  '%j would not stay well-formed, and is left alone',
  (content) => expect(withHangingLines(content)).toBe(content),
);
