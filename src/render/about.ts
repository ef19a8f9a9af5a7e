import type { ObjectStore } from '../git/object-store.ts';
import { message } from '../messages/messages.ts';
import type { About } from '../outline/about.ts';
import { asMarkdown } from './as-markdown.ts';
import { remarkHtml } from './file-frame.ts';
import { escapeHtml } from './html.ts';
import { proseHtml, renderProse } from './step-prose.ts';
import { fullTitle, type ContentsEntry } from './tutorial.ts';
import { wordsHtml } from './words-html.ts';

const MOST_CHAPTERS = 100;
const MOST_AUTHORS = 12;
const LONGEST_LICENCE = 60_000;

export async function aboutHtml(
  objects: ObjectStore,
  { size, course, texts, authors, licence }: About,
  chapters: readonly ContentsEntry[],
): Promise<string> {
  return [
    titleHtml(),
    wordsHtml(size, 'p', 'class="byline"'),
    courseHtml(course),
    await textsHtml(objects, texts),
    chaptersHtml(chapters),
    authorsHtml(authors, course),
    licenceHtml(licence),
  ].join('');
}

/**
 * The About page for print and EPUB. It leaves out the size and the chapters, which earlier pages
 * give.
 */
export async function bookAboutHtml(
  objects: ObjectStore,
  { course, texts, authors, licence }: About,
): Promise<string> {
  const terms = licence ? licenceHtml(licence) : '';
  return (
    titleHtml() +
    courseHtml(course) +
    (await textsHtml(objects, texts)) +
    authorsHtml(authors, course) +
    terms
  );
}

function titleHtml(): string {
  return wordsHtml(message('About'), 'h2', 'class="step-title"');
}

function courseHtml(course = ''): string {
  return (
    course && wordsHtml(message('These lessons are from <bdi>{course}</bdi>.', { course }), 'p')
  );
}

async function textsHtml(objects: ObjectStore, texts: About['texts']): Promise<string> {
  let html = '';
  for (const [index, { text, tree, path, repository }] of texts.entries()) {
    const markdown = await asMarkdown(path, text);
    const part = await renderProse(
      objects,
      {
        text: markdown,
        tree,
        file: path,
        repository,
        headingLevel: 2,
        headingPrefix: `about-${index + 1}-`,
      },
      0,
    );
    html += proseHtml(part.html);
    if (part.next !== null)
      html += remarkHtml(message('This is only the beginning of {path}.', { path }));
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
  const more =
    left > 0 ? wordsHtml(message('And {left, number} more, in the contents.', { left }), 'li') : '';
  const heading = wordsHtml(message('Chapters'), 'h3');
  return `${heading}<ul class="chapters">${items.join('')}${more}</ul>`;
}

/** Lessons picked from a course credit every author, since they come without the history that would. */
function authorsHtml(authors: readonly string[], course = ''): string {
  const most = course ? authors.length : MOST_AUTHORS;
  if (authors.length === 0) return '';
  const names = authors.slice(0, most).map((name) => `<bdi>${escapeHtml(name)}</bdi>`);
  const left = authors.length - most;
  if (left > 0)
    names.push(wordsHtml(message('and {left, plural, one {# other} other {# others}}', { left })));
  const heading = authors.length > 1 ? message('Authors') : message('Author');
  return `${wordsHtml(heading, 'h3')}<p>${names.join(', ')}</p>`;
}

function licenceHtml(licence: About['licence']): string {
  const heading = wordsHtml(message('Licence'), 'h3');
  if (!licence) return heading + wordsHtml(message('This repository has no licence file.'), 'p');
  const text = licence.text.trim();
  const firstLine = text.replace(/^#+ */, '').split('\n', 1)[0]?.slice(0, 100) ?? '';
  const summary = `<summary>${escapeHtml(`${licence.path}: ${firstLine}`)}</summary>`;
  return `${heading}<details class="licence">${summary}<pre>${escapeHtml(text.slice(0, LONGEST_LICENCE))}</pre></details>`;
}
