import { count, formatNumber } from '../base/words.ts';
import type { ObjectStore } from '../git/object-store.ts';
import type { About } from '../outline/about.ts';
import { asMarkdown } from './as-markdown.ts';
import { escapeHtml } from './html.ts';
import { proseHtml, renderProse } from './step-prose.ts';
import { fullTitle, type ContentsEntry } from './tutorial.ts';

const MOST_CHAPTERS = 100;
const MOST_AUTHORS = 12;
const LONGEST_LICENCE = 60_000;
const HEADING = '<h2 class="step-title">About</h2>';
const NO_LICENCE = '<h3>Licence</h3><p>This repository has no licence file.</p>';

export async function aboutHtml(
  objects: ObjectStore,
  { size, texts, authors, licence }: About,
  chapters: readonly ContentsEntry[],
): Promise<string> {
  return [
    `${HEADING}<p class="byline">${size}</p>`,
    await textsHtml(objects, texts),
    chaptersHtml(chapters),
    authorsHtml(authors),
    licence ? licenceHtml(licence) : NO_LICENCE,
  ].join('');
}

/** A book has its size and its chapters on the pages before, and is no repository. */
export async function bookAboutHtml(
  objects: ObjectStore,
  { texts, authors, licence }: About,
): Promise<string> {
  const terms = licence ? licenceHtml(licence) : '';
  return HEADING + (await textsHtml(objects, texts)) + authorsHtml(authors) + terms;
}

async function textsHtml(objects: ObjectStore, texts: About['texts']): Promise<string> {
  let html = '';
  for (const [index, { text, tree, path }] of texts.entries()) {
    const markdown = await asMarkdown(path, text);
    const part = await renderProse(
      objects,
      { text: markdown, tree, file: path, headingLevel: 2, headingPrefix: `about-${index + 1}-` },
      0,
    );
    html += proseHtml(part.html);
    if (part.next !== null)
      html += `<p class="no-changes">This is only the beginning of ${escapeHtml(path)}.</p>`;
  }
  return html;
}

function chaptersHtml(chapters: readonly ContentsEntry[]): string {
  if (chapters.length === 0) return '';
  const items = chapters
    .slice(0, MOST_CHAPTERS)
    .map(
      (entry) =>
        `<li dir="auto"><a href="#${entry.number}">${escapeHtml(fullTitle(entry))}</a></li>`,
    );
  const left = chapters.length - MOST_CHAPTERS;
  const more = left > 0 ? `<li>And ${formatNumber(left)} more, in the contents.</li>` : '';
  return `<h3>Chapters</h3><ul class="chapters">${items.join('')}${more}</ul>`;
}

function authorsHtml(authors: readonly string[]): string {
  if (authors.length === 0) return '';
  const names = authors.slice(0, MOST_AUTHORS).map((name) => `<bdi>${escapeHtml(name)}</bdi>`);
  const left = authors.length - MOST_AUTHORS;
  const others = left > 0 ? `, and ${count(left, 'other')}` : '';
  return `<h3>${authors.length > 1 ? 'Authors' : 'Author'}</h3><p>${names.join(', ')}${others}</p>`;
}

function licenceHtml(licence: NonNullable<About['licence']>): string {
  const text = licence.text.trim();
  const firstLine = text.replace(/^#+ */, '').split('\n', 1)[0]?.slice(0, 100) ?? '';
  const summary = `<summary>${escapeHtml(`${licence.path}: ${firstLine}`)}</summary>`;
  return `<h3>Licence</h3><details class="licence">${summary}<pre>${escapeHtml(text.slice(0, LONGEST_LICENCE))}</pre></details>`;
}
