import { withoutChecks } from '../../outline/check-blocks.ts';
import type { Step } from '../../outline/outline.ts';
import { courseMarkdown } from './to-markdown.ts';

const HINT = /^([ >]*>) ?\[!(?:HINT\]|ACCORDION\] (?:\w+ )?(?:solution|answer)).*(\n\1.*)*/gim;
const DETAILS = /<details[\s>][^]*?<\/details>/g;
const LABEL = /^([ >]*)\[![a-z]+\] ?/gim;

/** A step's prose for Check: Markdown, without its checks or its course's own markup. */
export function plainProse({ prose, proseSource }: Pick<Step, 'prose' | 'proseSource'>): string {
  const text = withoutChecks(prose);
  return proseSource ? courseMarkdown(text, proseSource.path, { isPlain: true }) : text;
}

/** The same for search, which must not quote a hint before it is asked for. */
export function searchedProse({
  prose,
  proseSource,
  exercise,
  isTask,
}: Pick<Step, 'prose' | 'proseSource' | 'exercise' | 'isTask'>): string {
  const isExercise = exercise !== undefined;
  let text = withoutChecks(prose);
  if (proseSource) text = courseMarkdown(text, proseSource.path, { isExercise });
  if (isExercise || isTask) text = text.replace(DETAILS, '');
  return text.replace(HINT, '').replace(LABEL, '$1');
}
