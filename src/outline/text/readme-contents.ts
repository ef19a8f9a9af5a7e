// A course whose files have no numbers, and whose README gives them in a list or a table.
import { baseName, decodePath, linkedPath } from '../../base/paths.ts';
import type { TreeFile } from '../../git/files.ts';
import { isForTeachers, isProgram, isText } from '../courses/file-kinds.ts';
import { README } from '../courses/lesson-steps.ts';
import { HOUSEKEEPING } from '../evidence.ts';
import { headingOf, linesOf } from '../guides/markdown-lines.ts';
import { withoutEmpty, type TextLesson } from './text-lesson.ts';

/** `3. Loops`, or the row `| 03 | Loops |`. */
const NUMBERED = /^ {0,3}(?:\d{1,3}[.)] |\| *\d{1,3} *\|)(.*)/;
/** `- Loops`, or any row. */
const UNNUMBERED = /^ ?(?:[-*+] |\|)(.*)/;
const UNDER_IT = /^\s+(?:[-*+]|\d{1,3}[.)]) (.*)/;
const LINK = /\[([^[\]]{1,200})\]\(<?([^()<>]{1,300})>?\)/;
/** Also through a viewer such as Colab, whose addresses end as GitHub's do. */
const ON_GITHUB = /^https?:\/\/.*?github(?:\.com)?\/[^/]+\/[^/]+\/(?:tree|blob)\/[^/]+\/([^?#]+)/;

/** The README's headings are chapters, and so is an item that has items under it. With `isCounted`, only numbered items are read. */
export function listedLessons(
  readme: string,
  files: readonly TreeFile[],
  isCounted: boolean,
): TextLesson[] {
  const chapters = [section('')];
  const taken = new Set<string>();
  let item: TextLesson | undefined;
  const lessonIn = (words: string): TextLesson | undefined => {
    const [, title = '', address = ''] = LINK.exec(words) ?? [];
    const linked = linkedPath(address) ?? decodePath(ON_GITHUB.exec(address)?.[1] ?? '');
    const path = linked.replace(/\/$/, '');
    if (!path || taken.has(path) || README.test(path)) return undefined;
    taken.add(path);
    const lesson = lessonAt(path, title, files);
    // Any README may list its programs, or link to its licence.
    const isPlainlyLesson = lesson?.text && !HOUSEKEEPING.test(path) && !isForTeachers(path);
    return isCounted || isPlainlyLesson ? lesson : undefined;
  };

  for (const line of linesOf(readme).filter(({ isCode }) => !isCode)) {
    const heading = headingOf(line);
    const listed = (NUMBERED.exec(line.text) ??
      (isCounted ? null : UNNUMBERED.exec(line.text)))?.[1];
    const under = UNDER_IT.exec(line.text)?.[1];
    if (heading) {
      chapters.push(section(heading.title));
      item = undefined;
    } else if (listed) {
      item = lessonIn(listed) ?? section(listed.replaceAll('**', '').trim());
      chapters.at(-1)?.inner.push(item);
    } else if (under && item) {
      const lesson = lessonIn(under);
      if (lesson) item.inner.push(lesson);
    }
  }
  const found = withoutEmpty(chapters);
  return found.flatMap((each) => (found.length > 1 && each.title ? each : each.inner));
}

const section = (title: string): TextLesson => ({ path: `#${title}`, title, inner: [] });

/** A text, a program, or a folder of either. */
function lessonAt(path: string, title: string, files: readonly TreeFile[]): TextLesson | undefined {
  const own = new Map<string, TreeFile>();
  let text: TreeFile | undefined;
  for (const file of files) {
    const isItself = file.path === path;
    if (!isItself && !file.path.startsWith(`${path}/`)) continue;
    const name = isItself ? baseName(path) : file.path.slice(path.length + 1);
    if (isText(name) && (isItself || README.test(name))) text = file;
    else if (!isText(name) && (isItself || !isForTeachers(name))) own.set(name, file);
  }
  return text || [...own.keys()].some(isProgram)
    ? { path, title, text, own, inner: [] }
    : undefined;
}
