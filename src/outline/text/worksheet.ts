import { takeTitle } from '../courses/lesson-title.ts';
import { splitFrontMatter } from '../front-matter.ts';
import { headingOf, linesOf, textJoiner } from '../guides/markdown-lines.ts';

/** A part for each main heading: those of the highest level that has several. What comes before them is one too. */
export function cutWorksheet(text: string): { title: string; prose: string }[] {
  const lines = linesOf(splitFrontMatter(text).body);
  const levels = lines.flatMap((line) => headingOf(line)?.level ?? []);
  const repeated = levels.filter((level, at) => levels.indexOf(level) < at);
  const main = Math.min(...(repeated.length > 0 ? repeated : [2]));
  const parts = [{ title: '', lines: [] as string[] }];
  for (const line of lines) {
    const heading = headingOf(line);
    if (heading && heading.level <= main) parts.push({ title: heading.title, lines: [] });
    else parts.at(-1)?.lines.push(line.text);
  }
  const join = textJoiner(lines);
  const cut = parts.map((part) => ({ title: part.title, prose: join(part.lines) }));
  const [before, ...rest] = cut;
  if (before?.prose || rest.length === 0)
    return [{ title: takeTitle(text).title, prose: before?.prose ?? '' }, ...rest];
  // A title with nothing under it is the name of the whole, and no step.
  const isName = rest.length > 1 && !rest[0]?.prose && (levels[0] ?? main) < main;
  return isName ? rest.slice(1) : rest;
}
