import { withoutChecks } from '../../outline/check-blocks.ts';
import type { Step } from '../../outline/outline.ts';
import { courseMarkdown } from './to-markdown.ts';

/** A step's prose for search and Check: Markdown, without its checks or its course's own markup. */
export function plainProse({ prose, proseSource }: Pick<Step, 'prose' | 'proseSource'>): string {
  const text = withoutChecks(prose);
  return proseSource ? courseMarkdown(text, proseSource.path, { isPlain: true }) : text;
}
