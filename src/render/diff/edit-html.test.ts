import { expect, test } from 'vitest';
import { allOf, changesOf, rendererFor } from '../../testing/rendered.ts';
import { numberedLines } from '../../testing/test-repo.ts';
import { showOddCharacters } from './odd-characters.ts';

test('spaces that become a tab are drawn, with or without another change', async () => {
  for (const command of ['cc main.c', 'cc main.c -o app']) {
    const html = await changesOf(
      { file: 'all:\n    cc main.c\n' },
      { file: `all:\n\t${command}\n` },
    );
    expect(html).toContain('<code><mark class="spaces">    </mark>cc');
    expect(html).toContain('<code><mark class="tab">\t</mark>cc');
  }
});

test.each([
  ['"a\u202eb"', ['U+202E']],
  ['a\u200b\u200db\u00adc\x1b\r', ['U+200B', 'U+200D', 'U+00AD', 'U+001B', 'U+000D']],
  ['x\u00a0=\u3000\u3164', ['U+00A0', 'U+3000', 'U+3164']],
  ['😀\u{e0041}\ufe0f', ['U+E0041', 'U+FE0F']],
  ['👩\u200d💻 ❤\ufe0f\u200d🔥 1\ufe0f\u20e3 می\u200cروم\té', []],
])('names the odd characters of %j', (line, names) => {
  expect(showOddCharacters(line).match(/U\+\w+/g) ?? []).toEqual(names);
});

test('lines that are only indented anew are set apart from the real change', async () => {
  const html = await changesOf(
    { file: 'one()\ntwo()\n' },
    { file: 'if (a) {\n  one()\n  two()\n}\n' },
  );
  expect(allOf(html, /class="(edit.*?)"/g)).toEqual(['edit', 'edit spacing', 'edit']);
  expect(allOf(html, /(data-new="\d" data-paired="\d")/g)).toEqual([
    'data-new="2" data-paired="1"',
    'data-new="3" data-paired="2"',
  ]);
  expect(html).not.toMatch(/Only white space|Moved/);
});

const BLOCK = 'function area(width, height) {\n  return width * height;\n}\n';
const moveNotes = (html) => allOf(html, /class="move-note.*?>(.*?)<\/div>/g);

test('a block that moves within a file is marked at both ends', async () => {
  const rest = numberedLines(10);
  const html = await changesOf({ file: BLOCK + rest }, { file: rest + BLOCK });
  expect(moveNotes(html)).toEqual(['Moved to line 11', 'Moved from line 1']);
  expect(allOf(html, /<(\w+) class="row moved"/g).join()).toBe('del,del,del,ins,ins,ins');
});

test('and so is one that moves to another file, and is indented there', async () => {
  const rest = numberedLines(10);
  const renderer = await rendererFor(
    { a: BLOCK + rest },
    { a: rest, b: `new\n${BLOCK.replace(/^(?=.)/gm, '  ')}` },
  );
  for (const html of [(await renderer.render()).changes, await renderer.renderFixed()])
    expect(moveNotes(html)).toEqual([
      'Moved to <bdi>b</bdi>, line 2',
      'Moved from <bdi>a</bdi>, line 1',
    ]);
});

test('a few common lines are not a move', async () => {
  const [rest, idiom] = [numberedLines(10), '  i++;\n  break;\n}\n\n'];
  expect(moveNotes(await changesOf({ file: idiom + rest }, { file: rest + idiom }))).toEqual([]);
});
