import { expect, test } from 'vitest';
import { withHeadingIds } from './heading-ids.ts';

function idsOf(...titles) {
  const html = withHeadingIds(titles.map((title) => `<h2>${title}</h2>`).join(''));
  return [...html.matchAll(/id="(.*?)"/g)].map(([, id]) => id);
}

test('an id is the heading’s words, in any script', () => {
  expect(idsOf('Use <code>a.b</code>!', 'हिन्दी', 'ติดตั้ง', '⚠️ Care', '?')).toEqual([
    'use-ab',
    'हिन्दी',
    'ติดตั้ง',
    '-care',
  ]);
});

test('no two headings share an id', () => {
  expect(idsOf('Step', 'Step', 'Step 1', 'Step')).toEqual(['step', 'step-1', 'step-1-1', 'step-2']);
});
