// A lesson's title and prose, in the reader's language, with its hints folded.
import { fileText } from '../../git/file-text.ts';
import { splitLanguage } from '../courses/translated.ts';
import { cutFrontMatter } from '../front-matter-block.ts';
import { splitFrontMatter } from '../front-matter.ts';
import { headingOf, hintLines, linesOf } from '../guides/markdown-lines.ts';
import type { LessonFile, Reading } from './contents.ts';
import { textAt } from './manifest.ts';

const OPENING_HEADING = /^\s*#{1,2} +(.*?)[ #]*(?:\n+|$)/;

/** Whether it is one of these, in any language. */
export function isText(names: readonly string[], { path }: LessonFile): boolean {
  if (!/\.(mdx?|txt)$/i.test(path)) return false;
  const original = splitLanguage(path).plain.toLowerCase();
  return names.some((name) => name.toLowerCase() === original);
}

/** For each name: the file in the language being read, or else the original, or else any. */
export function textsAmong(
  { languages }: Reading,
  names: readonly string[],
  files: readonly LessonFile[],
): LessonFile[] {
  return names.flatMap((name) => {
    const all = files.filter((file) => isText([name], file));
    const inLanguage = (wanted?: string | null): LessonFile | undefined =>
      all.find(({ path }) => splitLanguage(path).language === wanted);
    return inLanguage(languages?.shown) ?? inLanguage(null) ?? all[0] ?? [];
  });
}

export async function textOf({ evidence }: Reading, file: LessonFile): Promise<string> {
  const text = await fileText(evidence.objects, { ...file, path: file.source });
  return text.replace(/\r\n?/g, '\n');
}

/** From its front matter, or else the heading that it opens with. */
export function titleIn(text: string): string {
  const { data, body } = splitFrontMatter(text);
  return textAt(data, 'title') || (OPENING_HEADING.exec(body)?.[1] ?? '');
}

/** Less its front matter, and less an opening heading that only repeats `title`. */
export function proseIn(text: string, title: string): string {
  const { body } = cutFrontMatter(text);
  const heading = OPENING_HEADING.exec(body)?.[1];
  // `instructions.append.md` has to open with a heading, which is not meant to be shown.
  const isIdle = heading === title || /\bappend$/i.test(heading ?? '');
  return (isIdle ? body.replace(OPENING_HEADING, '') : body).trim();
}

/** Each part of a file of hints waits under its own heading. */
export function foldedHints(text: string): string {
  const parts = [{ title: 'Hints', lines: [] as string[] }];
  for (const line of linesOf(cutFrontMatter(text).body)) {
    const heading = headingOf(line);
    if (!heading || heading.level > 2) parts.at(-1)?.lines.push(line.text);
    else if (heading.level === 2) parts.push({ title: `Hint: ${heading.title}`, lines: [] });
  }
  return parts.flatMap(({ title, lines }) => hintLines(lines, title)).join('\n');
}
