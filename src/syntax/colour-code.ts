import { classHighlighter, highlightCode } from '@lezer/highlight';
import { Job } from '../base/job.ts';
import { parseWith } from './grammars.ts';
import { languageOfPath } from './languages.ts';

/** `classes` are Lezer's, such as `tok-keyword`. */
export type ColouredLine = { text: string; classes: string }[];

/** Null in a language that has no grammar here. */
export async function colourCode(path: string, text: string): Promise<ColouredLine[] | null> {
  const language = languageOfPath(path);
  if (!language || language === 'json') return null;
  const tree = await parseWith(language, text, new Job());
  const lines: ColouredLine[] = [[]];
  highlightCode(
    text,
    tree,
    classHighlighter,
    (piece, classes) => lines.at(-1)?.push({ text: piece, classes }),
    () => lines.push([]),
  );
  return lines;
}
