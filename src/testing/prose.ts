import { textOf } from '../render/html.ts';
import { renderMessage } from '../render/markdown.ts';

export const readFile = async (path) => (path === 'art/a b.png' ? Uint8Array.of(1) : null);
export const render = (title, body = '') =>
  renderMessage({ title, body }, { headingLevel: 2, readFile });
export const body = async (text) => (await render('Title', text)).body;

export const lesson = async (text) =>
  (
    await renderMessage(
      { title: '', body: text },
      { headingLevel: 2, readFile, file: 'art/README.md' },
    )
  ).body;
export const shown = (html) => textOf(html).trim();
