import { splitFrontMatter } from '../front-matter.ts';
import { headingOf, linesOf, type Line } from '../guides/markdown-lines.ts';

/** MyST's mark for words that go into a book's index. */
const INDEXED = /\{index\}`([^`<]{1,200}?)(?: ?<[^`]{1,200}>)?`/g;

/** Whether a later heading goes on counting, as "Question 5" does after "Question 4". */
function isCountedOn(title: string, level: number, later: readonly Line[]): boolean {
  const [, word, number] = /^(\D{0,20})(\d+)/.exec(title) ?? [];
  const next = `${word}${Number(number) + 1}`;
  return later.map(headingOf).some((each) => each?.level === level && each.title.startsWith(next));
}

/**
 * A lesson's title, and its text without the heading that gives it. Links and badges may come before
 * a heading of the first level, but a lesser one that follows other text is only a part's.
 */
export function takeTitle(text: string): { title: string; prose: string } {
  const { data, body } = splitFrontMatter(text);
  const declared = ['string', 'number'].includes(typeof data.title) ? `${data.title}`.trim() : '';
  const lines = linesOf(body);
  const opening = lines.findIndex((line) => line.text.trim());
  const isUnderlined = (at: number): boolean =>
    at === opening && !lines[at]?.isCode && /^={3,}\s*$/.test(lines[at + 1]?.text ?? '');
  const first = lines.findIndex((line, index) => headingOf(line) || isUnderlined(index));
  const next = lines[first + 1];
  // The book's own name may stand on the line above a chapter's.
  const at = first >= 0 && next && headingOf(next)?.level === 1 ? first + 1 : first;
  const line = lines[at];
  if (!line) return { title: declared, prose: body };

  const { level, title: written } = headingOf(line) ?? { level: 1, title: line.text };
  const title = written
    .replace(INDEXED, '$1')
    .replace(/&#(\d{2,3});/g, (_, code: string) => String.fromCharCode(Number(code)))
    .replace(/\s*\{[#:][^}]*\}\s*$/, '')
    .trim();
  const isOfPart = (level > 1 && at !== opening) || isCountedOn(title, level, lines.slice(at + 1));
  if (isOfPart || (declared && declared !== title)) return { title: declared, prose: body };
  const rest = lines
    .toSpliced(first, isUnderlined(at) || at > first ? 2 : 1)
    .map((each) => each.text);
  return { title, prose: rest.join('\n').replace(/^\s*\n/, '') };
}
