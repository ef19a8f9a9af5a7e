// The contents of an mdBook, a GitBook or a Docsify site: a nested list of links, under part titles.
import { baseName, folderOf, linkedPath } from '../../base/paths.ts';
import type { TreeFile } from '../../git/files.ts';
import { message, type Message } from '../../messages/messages.ts';
import { isText } from '../courses/file-kinds.ts';
import { README } from '../courses/lesson-steps.ts';
import { faultAt } from '../guides/guide.ts';
import { headingOf, linesOf } from '../guides/markdown-lines.ts';
import { withoutEmpty, type TextLesson, type TextPlan } from './text-lesson.ts';

export const SUMMARY = /^(SUMMARY|_sidebar)\.md$/;

const ITEM = /^(\s*)(?:([-*+]|\d+[.)])\s+)?(.*)/;
const LINK = /^[*_]*\[(.*)\]\(\s?(?:<([^>]*)>|(.*?))(?:\s["'].*["'])?\s?\)[^()]*$/;
const LONGEST_LINK = 600;
const DEEPEST = 20;

export function readSummary(path: string, text: string, files: readonly TreeFile[]): TextPlan {
  const find = textFinder(path, files);
  const plan: TextPlan = { lessons: [], unshown: [], faults: [] };
  const listed = new Set<TreeFile>();
  // Comments keep their line ends, so that a fault's line is right.
  const lines = linesOf(text.replace(/<!--[^]*?-->/g, (comment) => comment.replace(/[^\n]/g, '')));
  const opening = lines.find((line) => line.text.trim());
  let part = plan.lessons;
  let above: { indent: number; lesson: TextLesson }[] = [];

  for (const line of lines.filter(({ isCode }) => !isCode)) {
    const heading = headingOf(line);
    if (heading && line === opening && heading.level === 1) continue;
    const [, margin = '', bullet, item = ''] = ITEM.exec(line.text.trimEnd()) ?? [];
    const words = heading?.title ?? item;
    if (/^([-*_] *){2,}$/.test(item)) {
      part = plan.lessons;
      above = [];
      continue;
    }
    if (!heading && !bullet && !words.startsWith('[')) continue;

    const fault = (what: Message): number => plan.faults.push(faultAt(path, line.number, what));
    const [link, title = words, inBrackets, bare = ''] =
      LINK.exec(words.slice(0, LONGEST_LINK)) ?? [];
    const address = inBrackets ?? bare.trim();
    const file = find(address);
    if (!link && /^\[|\]\(/.test(words))
      fault(message('this is not a link such as [Title](file.md).'));
    if (file === undefined) fault(message('there is no text at {address}.', { address }));
    // A second link to a file leads to one of its headings.
    const isNew = file && !listed.has(file);
    if (file) listed.add(file);
    const lesson: TextLesson = {
      path: isNew ? file.path : `${path}#${title}`,
      title: title.replace(/^\*\*(.*)\*\*$/, '$1'),
      text: isNew ? file : undefined,
      inner: [],
    };
    if (link && !address) plan.unshown.push(`“${title}” (not written yet)`);

    if (heading) {
      plan.lessons.push(lesson);
      part = lesson.inner;
      above = [];
      continue;
    }
    const indent = margin.replaceAll('\t', '    ').length;
    above = above.filter((each) => each.indent < indent).slice(0, DEEPEST);
    // A link that is no list item, such as a preface, is in no part.
    (above.at(-1)?.lesson.inner ?? (bullet ? part : plan.lessons)).push(lesson);
    above.push({ indent, lesson });
  }
  return { ...plan, lessons: withoutEmpty(plan.lessons) };
}

/** Finds the text that an address means. Null if it leads out of the book, undefined if to nothing. */
function textFinder(
  summary: string,
  files: readonly TreeFile[],
): (address: string) => TreeFile | null | undefined {
  const byPath = new Map<string, TreeFile>();
  const texts = files.filter(({ path }) => isText(path));
  for (const file of texts) {
    const isIndex = README.test(baseName(file.path));
    const names = [file.path.replace(/\.\w+$/, ''), file.path.toLowerCase()];
    if (isIndex) names.push(folderOf(file.path), folderOf(file.path).slice(0, -1));
    for (const name of names) byPath.set(name.normalize(), file);
  }
  for (const file of texts) byPath.set(file.path.normalize(), file);
  return (address) => {
    const fromHome = address.replaceAll('\\', '/').replace(/^\/(?!\/)/, './');
    const path = linkedPath(fromHome, summary)?.normalize();
    return path === undefined ? null : (byPath.get(path) ?? byPath.get(path.toLowerCase()));
  };
}
