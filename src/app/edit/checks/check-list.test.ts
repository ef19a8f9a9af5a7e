import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readChecks, withoutChecks } from '../../../outline/checks.ts';
import { CheckList } from './check-list.ts';
import { textOf, valueOf, withChoices } from './fields.ts';

const fenced = (body) => `\`\`\`check\n${body}\n\`\`\``;

function edited(prose, change) {
  const list = new CheckList(prose);
  change(list);
  return list.writtenInto(prose);
}

test('a first check is written as the manual has it, above any trailers', () => {
  const add = (list) => list.add({ input: ['17'], contains: ['too young'], lacks: [] });
  const block = fenced('- input: [17]\n  contains: too young');
  expect(edited('', add)).toBe(block);
  expect(edited('Why.\n\nSigned-off-by: A', add)).toBe(`Why.\n\n${block}\n\nSigned-off-by: A`);
});

test('an empty row writes nothing, and the last check takes its block along', () => {
  const list = new CheckList('Why.');
  list.add({}, 'page');
  expect(list.writtenInto('Why.')).toBe('Why.');
  for (const round of ['h1', 'h2']) {
    list.change(0, { element: round });
    const written = list.writtenInto('Why.');
    expect(written).toBe(`Why.\n\n${fenced(`- element: ${round}`)}`);
    expect(list.placesIn(written)).toEqual([{ from: 4, to: 5 }]);
    list.change(0, { element: '' });
    expect(list.writtenInto(written)).toBe('Why.');
  }
});

test('comments, unknown keys, other blocks and the margin stay', () => {
  const listed = (word) =>
    `- Item\n\n${fenced(`# Above\n- contains: ${word} # beside\n  colour: red\n- odd`).replace(/^/gm, '  ')}\n\n~~~check\n-   uses:  if\n~~~`;
  expect(edited(listed('a'), (list) => list.change(0, { contains: ['b'] }))).toBe(listed('b'));
});

test('a block that is not YAML is never written over', () => {
  expect(new CheckList(fenced('- contains: [a'))).toMatchObject({ isReadable: false, rows: [] });
});

test('whatever is typed into a box is what a check reads', async () => {
  const pieces = fc.constantFrom(
    ...'a 7:#-[]{},"\'“”’–>|*&!`\\\t\n\u00a0',
    '```',
    '~~~',
    ': ',
    '\n\n',
  );
  const text = fc.array(pieces, { maxLength: 8 }).map((each) => each.join(''));
  const property = fc.asyncProperty(text, text, text, async (input, contains, hint) => {
    const typed = {
      input: valueOf('input', input),
      contains: valueOf('contains', `${contains}\nx`),
      hint: valueOf('hint', `${hint}x`),
    };
    const written = edited('Why.', (list) => list.add(typed));
    expect(await readChecks(written)).toMatchObject({ checks: [typed], faults: [] });
    expect(withoutChecks(written)).toBe('Why.');
  });
  await fc.assert(property, { numRuns: 500 });
});

test('styles are typed as in CSS', () => {
  expect(textOf(valueOf('style', 'color:#f00; top: 0;'))).toBe('color: #f00\ntop: 0');
});

test('a right choice stays right when it is reworded or moved', () => {
  const typed = { choices: ['a', 'b'], answer: ['b'] };
  expect(withChoices(typed, ['a', 'bee']).answer).toEqual(['bee']);
  expect(withChoices(typed, ['b', 'a']).answer).toEqual(['b']);
  expect(withChoices(typed, ['a']).answer).toEqual([]);
});

test('below a fence that was left open, typing writes one block', () => {
  const code = '```python\nprint(1)';
  const list = new CheckList(code);
  list.add({ teacher: 'a' });
  const first = list.writtenInto(code);
  list.change(0, { teacher: 'ab' });
  expect(list.writtenInto(first)).toBe(`${code}\n\n${fenced('- teacher: ab')}`);
});

test('a text that YAML misread can be mended, and does not stop other typing', () => {
  const mend = (list) => list.change(0, { contains: ['No #1'] });
  expect(edited(fenced('- contains: No #1\n- contains: ***'), mend)).toBe(
    fenced('- contains: "No #1"\n- contains: ***'),
  );
});
