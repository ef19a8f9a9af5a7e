import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { body, lesson, render, shown } from '../../testing/prose.ts';
import { plainTitle } from '../markdown.ts';

describe('lines', () => {
  test.each([
    'Fixes #3\nUpdates #4',
    'npm install\nnpm start',
    'Add the ball\nMove the paddle',
    'src/\n  a.js\n  b.js',
    '第一步\n第二步。\n第三步',
    'This line was wrapped by its author at about seventy-two columns, too.\nFixes #3',
  ])('%j stay apart', async (text) => {
    const html = await body(text);
    expect(shown(html)).toBe(text);
    expect(html).toMatch(/<br>\n.*<\/p>/);
  });

  test('a wrapped paragraph reflows', async () => {
    const text =
      'The loop now stops when the ball leaves the field, which it never did.\n' +
      'Before, the score went on rising for as long as the page was open in\n' +
      'Firefox. See\nhttps://example.org/a/very/long/address/that/would/not/fit/on/the/line';
    expect(await body(text)).not.toContain('<br>');
    expect(await body('the module we use never used to\nset this value')).not.toContain('<br>');
    expect(await lesson('One\nTwo')).toBe('<p>One\nTwo</p>\n');
  });

  test.each([
    'src/\n├── __a__.js\n│   └── c.js\n└── b.js',
    'src\n|-- a\n|   `-- c\n`-- b',
    'a     1\nbcd   2',
  ])('the drawing %j keeps its shape', async (drawing) => {
    expect(await body(`The layout is now:\n${drawing}\nThat is all.`)).toBe(
      `<p>The layout is now:</p>\n<pre class="drawing"><code>${drawing}</code></pre>\n<p>That is all.</p>\n`,
    );
  });

  test('Chinese and Japanese follow their own rules', async () => {
    expect(await body('**注意：**循环必须结束。')).toBe(
      '<p><strong>注意：</strong>循环必须结束。</p>\n',
    );
    expect(shown(await lesson('循环必须\n**结束**。\nこれは\nペン\n한국\n말'))).toBe(
      '循环必须结束。これはペン\n한국\n말',
    );
  });
});

describe('what only looks like Markdown', () => {
  test.each([
    'C:\\temp\\_x and \\\\server\\share',
    'Match \\d+\\.\\d+ here',
    'It costs $5 and $6, or $5-$6.',
    'Set $HOME/$USER, ${a}${b}, $(a) or $(b), and "$" or "$".',
    'Call std::thread::spawn at 1:100:2 :) ^[a-z]',
    '$\\nosuch{x}$',
    'https://example.org/a%20b',
    '[^unused]: Still here.',
  ])('%j stays as typed in any prose', async (text) => {
    expect(shown(await body(text))).toBe(text);
    expect(shown(await lesson(text))).toBe(text);
  });

  test.each([
    'Print \\\\n, \\*a\\* and \\{',
    'make \\\nall',
    'Call handlers[0](event), vec![a](b) and [a](b:c)',
    'Ignore *.js and *.css',
    '[1]: https://example.org',
    '[TODO]: later',
    'a | b\n--|--\n1 | 2 | 3',
  ])('%j stays as typed in a message', async (text) => {
    expect(shown(await body(text))).toBe(text);
  });

  test('a title keeps its backslashes', async () => {
    expect(plainTitle('Escape \\_ in C:\\*')).toBe('Escape \\_ in C:\\*');
  });

  test('a file’s escapes work', async () => {
    expect(shown(await lesson('\\*a\\* \\\\n \\$x\\$ \\<b> &lt;'))).toBe('*a* \\n $x$ <b> <');
  });

  test('a message’s &mdash; is a dash, unless it is code or the subject', async () => {
    expect(shown(await body('One &mdash; two&ndash;three `&mdash;`'))).toBe(
      'One — two–three &mdash;',
    );
    for (const text of ['Use &mdash; and &amp;', 'The entity &mdash; is long'])
      expect(shown(await body(text))).toBe(text);
  });

  test('a message’s list keeps its numbers', async () => {
    expect((await body('1. a\n3. b\n7. c')).match(/value="\d"/g)).toEqual([
      'value="1"',
      'value="3"',
      'value="7"',
    ]);
    expect(await body('1. a\n1. b')).not.toContain('value');
  });

  test('no letter, digit or backslash of a message is lost', async () => {
    // Each word is its own, so none can stand in for another.
    const marks = [
      ...'\\\\\\*_`~[]()<>!#&;:|$^{}-+="%/ ',
      ...[
        '\n',
        '\n\n',
        '\n    ',
        '\n> ',
        '\n- ',
        '\n```',
        '\n|-|-|\n',
        '](',
        ']: ',
        '[^',
        '**',
        '$$',
        '<!--',
        ' https://e.org/',
      ],
    ];
    const piece = fc.oneof(fc.constant(null), fc.constantFrom(...marks), fc.constantFrom(...marks));
    const count = (text) => text.split('\\').length - 1;
    await fc.assert(
      fc.asyncProperty(fc.array(piece, { maxLength: 40, size: 'max' }), async (pieces) => {
        const text = pieces.map((each, at) => each ?? `w${at}é`).join('');
        const { title } = await render(text.replaceAll('\n', ' '));
        for (const html of [title, await body(text)]) {
          // A link keeps its address, a picture its description, and a formula its source.
          const kept = html.replaceAll('%C3%A9', 'é').replaceAll('%5C', '\\');
          for (const word of text.match(/w\d+é/g) ?? []) expect(kept).toContain(word);
          expect(count(kept)).toBeGreaterThanOrEqual(count(text));
        }
      }),
      { seed: 12, numRuns: 3000 },
    );
  });
});
