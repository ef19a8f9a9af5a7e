import { parseFragment } from 'parse5';
import { afterEach, expect, test } from 'vitest';
import { message, setLanguage } from '../messages/messages.ts';
import { changesOf } from '../testing/rendered.ts';
import { renderMessage } from './markdown.ts';
import { saidHtml, wordsHtml } from './words-html.ts';

afterEach(() => setLanguage('en-GB', {}));

/** The messages that a browser would find in the HTML. */
function carried(html) {
  const within = ({ attrs = [], childNodes = [] }) => [
    ...attrs.filter(({ name }) => name === 'data-words').map(({ value }) => JSON.parse(value)),
    ...childNodes.flatMap(within),
  ];
  return within(parseFragment(html));
}

test('a diff that was rendered in English can be said in another language', async () => {
  const html = await changesOf({ file: Buffer.alloc(1) }, { file: Buffer.alloc(3) });
  setLanguage('es', {
    'Binary file, {size}.': 'Archivo binario, {size}.',
    '{now} (before: {earlier})': '{now} (antes: {earlier})',
    '{bytes, plural, one {# byte} other {# bytes}}':
      '{bytes, plural, one {# octeto} other {# octetos}}',
  });
  expect(carried(html).map(saidHtml)).toEqual(['Archivo binario, 3 octetos (antes: 1 octeto).']);
});

test('a value stays text, in the element and in its attribute', () => {
  const words = message('Added to <bdi>{path}</bdi>', { path: `'"><img>&quot;{n}` });
  const html = wordsHtml(words);
  expect(carried(html)).toEqual([words]);
  expect(html).toContain(`>Added to <bdi>'&quot;&gt;&lt;img&gt;&amp;quot;{n}</bdi></span>`);
});

test.each([undefined, 'README.md'])('prose from %s cannot carry a message', async (file) => {
  const body = `${wordsHtml(message('Copy'), 'p')}\n\nPress ${wordsHtml(message('Copy'))}.`;
  const place = { file, headingLevel: 2, readFile: async () => null };
  const html = await renderMessage({ title: body, body }, place);
  expect(html.body).toContain('Copy');
  expect(carried(html.title + html.body)).toEqual([]);
});
