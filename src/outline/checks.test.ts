import { expect, test } from 'vitest';
import { say } from '../messages/messages.ts';
import { readChecks, withoutChecks } from './checks.ts';

const BLOCK = '```check\n- input: [17, Ada]\n  contains: too young\n- uses: if\n```';
const MEANT = [{ input: ['17', 'Ada'], contains: ['too young'] }, { uses: ['if'] }];
const around = (block) => `Before.\n\n${block}\n\nAfter.`;
const fenced = (body) => `Text.\n\n\`\`\`check\n${body}\n\`\`\``;

test.each(
  Object.entries({
    'as the manual has it': around(BLOCK),
    CRLF: around(BLOCK).replaceAll('\n', '\r\n'),
    CR: around(BLOCK).replaceAll('\n', '\r'),
    'a byte order mark': `\ufeff${BLOCK}\nBefore. After.`,
    tildes: around(BLOCK.replaceAll('```', '~~~~')),
    'another name': around(BLOCK.replace('check', ' YAML Checks ')),
    tabs: around(BLOCK.replaceAll('- ', '-\t').replace('  c', '\tc').replaceAll(': ', ':\t')),
    'no-break spaces': around(BLOCK.replace(/(?<!too) /g, '\u00a0')),
    'curly quotes': around(BLOCK.replace('too young', '“too young”').replace('Ada', '‘Ada’')),
    'long dashes': around(BLOCK.replaceAll('- ', '– ')),
    'capital letters': around(BLOCK.replace('input', 'Input').replace('if', 'If')),
    'deep in a list': around(`1. a\n   - b\n\n${BLOCK.replace(/^/gm, '      ')}`),
    'indented by a tab': around(`- a\n\n${BLOCK.replace(/^/gm, '\t')}`),
    'at the start of an item': around(`- ${BLOCK.replaceAll('\n', '\n  ')}`),
    'in a quotation': around(BLOCK.replace(/^/gm, '> ')),
  }),
)('a block is read and hidden: %s', async (_, prose) => {
  expect(await readChecks(prose)).toMatchObject({ checks: MEANT, faults: [] });
  expect(withoutChecks(prose)).toMatch(/Before\.[^`~]*After\.$/);
  expect(withoutChecks(prose)).not.toMatch(/young|uses/);
});

test.each([
  `\`\`\`\`md\n${BLOCK}\n\`\`\`\``,
  '```check.py\nprint(1)\n```',
  'Use ```check``` blocks.',
])('what only looks like one stays: %j', async (prose) => {
  expect(withoutChecks(prose)).toBe(prose);
  expect(await readChecks(prose)).toEqual({ checks: [], faults: [] });
});

test('values stay as they were typed', async () => {
  const { checks } = await readChecks(
    fenced(
      '- input: [007, no, ""]\n  call: f(\u00a0“a”)\n  returns: [1, "b"]\n  hint: Say “hi”, it’s kind',
    ),
  );
  expect(checks).toMatchObject([
    { input: ['007', 'no', ''], call: 'f( "a")', returns: '[1, "b"]', hint: 'Say “hi”, it’s kind' },
  ]);
  expect((await readChecks(fenced('contains: a'))).checks).toMatchObject([{ contains: ['a'] }]);
});

test.each([
  ['- input: 1\n  contians: b', 6, '“contians” is not a key'],
  ['- element: #title', 5, '“element” needs a text'],
  ['- contains: You are #1', 5, '“contains” needs a text'],
  ['- element: p\n  style:\n    border: 1px solid #f00', 6, '“style” needs a value'],
  ['- element: p\n  atLeast: two', 5, 'whole number'],
  ['- element: p\n  style: red', 6, '“style” needs a value'],
  ['- input: 1', 5, 'what should come out'],
  ['- contains: ""', 5, 'empty text'],
  ['- just words', 5, 'begins with a dash and a key'],
  ['- uses: recursion', 5, 'not “recursion”'],
  ['- matches: (a', 5, 'not a pattern'],
  ['- returns: 1', 5, 'which call'],
  ['- question: Q\n  choices: [a, b]\n  answer: c', 5, '“c” is not one of the choices'],
  ['- question: Q', 5, 'right answer'],
])('a mistake names its line, and leaves the other checks: %j', async (body, line, words) => {
  const { checks, faults } = await readChecks(fenced(`- contains: a\n${body}`));
  expect(checks).toMatchObject([{ contains: ['a'], line: 4 }]);
  expect(faults.map((fault) => [fault.line, say(fault.message)])).toEqual([
    [line, expect.stringContaining(words)],
  ]);
});

test.each([
  [fenced('- contains: a\n  hint: Note: this'), 5],
  [fenced('- contains: a\n  contains: b'), 5],
  ['```check\n- contains: a\n\nThe prose goes on.', 1],
])('a block that is not YAML has a fault and no checks: %j', async (prose, line) => {
  expect(await readChecks(prose)).toMatchObject({ checks: [], faults: [{ line }] });
});

test('code whose fence was left open does not show the block after it', async () => {
  const code = '```python\nprint(1)';
  expect(await readChecks(`${code}\n\n${BLOCK}`)).toMatchObject({ checks: MEANT, faults: [] });
  expect(withoutChecks(`${code}\n\n${BLOCK}`)).toBe(code);
});
