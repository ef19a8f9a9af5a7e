// What names a step: in the contents, in search, and above its prose.
import { dayMessage } from '../base/words.ts';
import type { Change } from '../diff/tree-diff.ts';
import { shortId } from '../git/short-id.ts';
import type { Identity } from '../library/edition.ts';
import { message } from '../messages/messages.ts';
import { withoutChecks } from '../outline/check-blocks.ts';
import { requestWords } from '../outline/message.ts';
import type { NumberedStep } from '../outline/outline.ts';
import { splitTitle } from '../outline/own-titles.ts';
import type { SearchEntry } from '../outline/search.ts';
import { searchedProse } from './course/plain-prose.ts';
import { escapeHtml } from './html.ts';
import { plainTitle } from './markdown.ts';
import { UNTITLED, type ContentsEntry } from './tutorial.ts';
import { wordsHtml } from './words-html.ts';

const LONGEST_TITLE = 300;

/** A step's number, title and prose as the reader sees them, with the number in one place only. */
export function shownWords(step: NumberedStep): { label: string; title: string; prose: string } {
  const { numbering, shownNumber: label } = step;
  const prose = withoutChecks(step.prose);
  if (!numbering) return { label, ...requestWords({ ...step, prose }) };
  const { name, rest } = numbering;
  if (!rest) return { label: '', title: name, prose };
  return step.isNamedInFull
    ? { label: '', title: `${name}: ${rest}`, prose }
    : { label, title: rest, prose };
}

export function contentsOf(steps: readonly NumberedStep[], identity: Identity): ContentsEntry[] {
  return steps.map((step, index) => ({
    ...contentsEntry(step),
    id: identity.steps[index]?.id ?? '',
  }));
}

export function contentsEntry(step: NumberedStep): Omit<ContentsEntry, 'id'> {
  const { number, commit, steps, isAlwaysOpen, isSolution, finishesTemplate, folder } = step;
  const { label, title } = shownWords(step);
  const plain = plainTitle(title.slice(0, LONGEST_TITLE)).trim();
  return {
    number,
    label,
    title: plain || UNTITLED,
    commit,
    size: steps.length,
    isAlwaysOpen,
    isSolution,
    finishesTemplate,
    folder,
    isExercise: step.exercise && (step.exercise.asked.length > 0 || step.readMatter !== undefined),
    startsAfresh: step.startsAfresh,
  };
}

export function searchEntry(
  step: NumberedStep,
  changes: readonly Change[],
  addedText: string,
): SearchEntry {
  const paths = changes.flatMap(({ path, before }) =>
    before && before.path !== path ? [before.path, path] : path,
  );
  const { number, label, title } = contentsEntry(step);
  const prose = [
    searchedProse({ ...step, ...shownWords(step) }),
    addedText,
    withoutChecks(step.afterword ?? ''),
  ]
    .filter(Boolean)
    .join('\n\n');
  return { number, label, title, prose: step.isSolution ? '' : prose, paths };
}

export function headingHtml(step: NumberedStep, titleHtml: string, level: number): string {
  const { label, title } = shownWords(step);
  const { own, rest } = splitTitle(title || UNTITLED);
  // Treering's words have no markup, so they are as long in the HTML as in the title.
  const restHtml = rest && titleHtml.slice(title.length - rest.length);
  const html = own ? wordsHtml(own) + restHtml : titleHtml;
  const number = label && `<a class="number" href="#${step.number}">${escapeHtml(label)}</a> `;
  return `<h${level} class="step-title">${number}<span dir="auto">${html}</span></h${level}>`;
}

export function bylineHtml({
  author,
  authored,
  credited = [],
  commit,
  isUnsaved,
  folder,
  proseSource,
  proseFiles,
  prose,
  afterword,
}: NumberedStep): string {
  const id = isUnsaved ? '' : shortId(commit);
  const day = dayMessage(authored);
  const parts = folder
    ? [escapeHtml(credited.join(', ')), escapeHtml(folder.path)]
    : [escapeHtml(author), day && wordsHtml(day), id];
  const hasText = Boolean(prose.trim() || afterword?.trim());
  // Name the file that the prose came from, since it is left out of the diff.
  if (hasText && proseSource && proseFiles?.length)
    parts.push(wordsHtml(message('text from {path}', { path: proseSource.path })));
  return `<p class="byline">${parts.filter(Boolean).join(' · ')}</p>`;
}
