// The steps of a written course. Each has its text, and the files that its blocks need, but no change.
import { extension, folderOf, linkedPath } from '../../base/paths.ts';
import { isNotebook } from '../../diff/notebook.ts';
import { editTree } from '../../git/edit-tree.ts';
import { fileText } from '../../git/file-text.ts';
import { listFiles, prefetchFiles, type TreeFile } from '../../git/files.ts';
import { EMPTY_TREE, type Commit } from '../../git/objects.ts';
import type { OverlayStore } from '../../git/overlay-store.ts';
import { message, say, type Message } from '../../messages/messages.ts';
import { readChecks } from '../checks.ts';
import { chapterOf, unshownNotes, withSectionNumbers } from '../courses/chapters.ts';
import { isMedia, isProgram, stemOfPath } from '../courses/file-kinds.ts';
import { mentionsIn } from '../courses/folder-mentions.ts';
import { madeUpCommit, readReadme, titled } from '../courses/lesson-steps.ts';
import { takeTitle } from '../courses/lesson-title.ts';
import { translate } from '../courses/translated.ts';
import type { Evidence } from '../evidence.ts';
import { claimInOrder } from '../flat.ts';
import { faultAt } from '../guides/guide.ts';
import { folderKey } from '../identity/step-key.ts';
import { withoutNumber } from '../numbering/titles.ts';
import { slugWords } from '../numbering/words.ts';
import type { FoundSteps, Step } from '../outline.ts';
import { withoutCopies } from './copies.ts';
import { addNeededFiles, type Needs } from './needed-files.ts';
import { faultyLine, notebookText } from './notebook-text.ts';
import { TOCTREE } from './sphinx-contents.ts';
import { everyLesson, textsOf, type TextLesson, type TextPlan } from './text-lesson.ts';
import { cutWorksheet } from './worksheet.ts';

/** A lesson's text, as it has been read. */
interface Page extends Needs {
  title: string;
  source?: Step['proseSource'];
  isTranslated?: boolean;
}

/** Such as `:orphan:`, which stand first in a file and only steer Sphinx. */
const SPHINX_FIELDS = /^(:[\w-]+:.*\n)+/;

interface Reading {
  overlay: OverlayStore;
  tip: Commit;
  /** The id of the history's first commit. */
  root: string;
  pages: Map<TextLesson, Page>;
  /** What the README's links call each file. */
  listed: Map<string, string>;
}

export async function readTexts(
  plan: TextPlan,
  tip: Commit,
  evidence: Evidence,
): Promise<FoundSteps> {
  const { overlay, history, job } = evidence;
  const files = await listFiles(overlay, tip.tree);
  const readme = await readReadme(overlay, tip.tree);
  const originals = textsOf(plan.lessons);
  const { texts, languages, notes } = translate(
    originals,
    files,
    readme?.text ?? '',
    evidence.languages,
  );
  await prefetchFiles(
    overlay,
    originals.map((file) => texts.get(file.path) ?? file),
  );

  const faults = [...plan.faults];
  let pages = new Map<TextLesson, Page>();
  const all = everyLesson(plan.lessons);
  for (const lesson of all) {
    await job.step({ phase: message('Reading the lessons'), done: pages.size, total: all.length });
    const file = lesson.text && (texts.get(lesson.text.path) ?? lesson.text);
    const {
      text = '',
      source,
      fault,
    } = file ? await readLessonText(overlay, tip, file, files) : {};
    if (fault) faults.push(fault);
    const isWhole = lesson.isReadme || plan.isWorksheet;
    pages.set(lesson, {
      ...(isWhole ? { title: '', prose: text } : takeTitle(text)),
      source,
      isTranslated: file !== lesson.text,
      folder: folderOf(lesson.text?.path ?? lesson.path),
      files: new Map(lesson.own),
    });
  }
  if (plan.isWorksheet) pages = worksheetPages(pages);
  await addNeededFiles(overlay, [...pages.values()], files);

  const root = claimInOrder(history, history.to, new Set())[0]?.id ?? '';
  const listed = linksIn(readme?.text ?? '', readme?.path ?? '');
  const unshown = [...plan.unshown];
  const proseOf = (lesson: TextLesson): string => pages.get(lesson)?.prose ?? '';
  let lessons = plan.isWorksheet ? [...pages.keys()] : plan.lessons;
  if (plan.isGuessed) lessons = withoutCopies(lessons, proseOf, unshown);
  const [only] = lessons;
  // One chapter that is left of several needs no section.
  if (only && !only.text && lessons.length === 1 && plan.isGuessed && plan.lessons.length > 1)
    lessons = only.inner;
  const steps = await stepsOf(lessons, { overlay, tip, root, pages, listed });
  return {
    steps: withSectionNumbers(steps),
    notes: [...unshownNotes(unshown), ...notes],
    faults,
    languages,
  };
}

async function readLessonText(
  overlay: OverlayStore,
  tip: Commit,
  file: TreeFile,
  files: readonly TreeFile[],
): Promise<{ text?: string; source?: Step['proseSource']; fault?: Message }> {
  const { path } = file;
  const written = (await fileText(overlay, file)).replace(/\r\n?/g, '\n');
  const source = { tree: tip.tree, path };
  if (extension(path) === 'rst') {
    const { rstToMarkdown } = await import('../rst/to-markdown.ts');
    return { text: rstToMarkdown(written.replace(SPHINX_FIELDS, '').replace(TOCTREE, '')), source };
  }
  if (!isNotebook(path)) return { text: written, source };
  const notebook = notebookText(written);
  if (!notebook) {
    const fault = faultAt(
      path,
      await faultyLine(written),
      message('this notebook cannot be read.'),
    );
    return { text: say(fault), source, fault };
  }
  // Its saved pictures are in no commit, so its text gets a tree of its own.
  const { paths } = mentionsIn(`${path}.md`, notebook.text);
  const linked = files.filter((each) => isMedia(each.path) && paths.has(each.path.normalize()));
  const pictures = new Map(linked.map((each) => [each.path, each]));
  for (const [name, content] of notebook.pictures) {
    const id = await overlay.add({ type: 'blob', content });
    pictures.set(folderOf(path) + name, { path: name, kind: 'file', id });
  }
  return {
    text: notebook.text,
    source: { tree: await editTree(overlay, EMPTY_TREE, pictures), path },
  };
}

function worksheetPages(whole: ReadonlyMap<TextLesson, Page>): Map<TextLesson, Page> {
  const pages = new Map<TextLesson, Page>();
  for (const [lesson, page] of whole) {
    for (const { title, prose } of cutWorksheet(page.prose)) {
      const part = { ...lesson, path: `${lesson.path}#${title}` };
      pages.set(part, { ...page, title, prose, files: new Map() });
    }
  }
  return pages;
}

/** The words of each link by the path that it leads to, in their order. */
function linksIn(text: string, from: string): Map<string, string> {
  const links = new Map<string, string>();
  for (const [, words = '', address = ''] of text.matchAll(
    /\[([^[\]\n]{1,200})\]\(<?([^()<>\n]{1,300})>?\)/g,
  )) {
    const path = linkedPath(address.replaceAll('\\', '/').replace(/ ".*/, ''), from)?.replace(
      /\/$/,
      '',
    );
    if (path && !links.has(path)) links.set(path, words.trim());
  }
  return links;
}

async function stepsOf(lessons: readonly TextLesson[], reading: Reading): Promise<Step[]> {
  const steps: Step[] = [];
  for (const lesson of lessons) {
    const page = reading.pages.get(lesson);
    if (page) steps.push(await stepOf(lesson, page, reading));
  }
  return steps;
}

async function stepOf(lesson: TextLesson, page: Page, reading: Reading): Promise<Step> {
  const { overlay, tip, root } = reading;
  const { path, text } = lesson;
  const words = { ...titleOf(lesson, page, reading), prose: page.prose, proseSource: page.source };
  const inner = await stepsOf(inLinkedOrder(lesson, page), reading);
  const asked = await askedFiles(page);
  for (const name of asked.filter((each) => !page.files.has(each))) {
    const id = await overlay.add({ type: 'blob', content: new Uint8Array() });
    page.files.set(name, { path: name, kind: 'file', id });
  }
  const after = await editTree(overlay, EMPTY_TREE, page.files);
  const step: Step = {
    id: folderKey(root, path, text?.id ?? after),
    commit: await madeUpCommit(overlay, after, path),
    ...words,
    author: tip.author,
    authored: tip.authored,
    // A lesson that has only code shows it.
    before: text ? after : EMPTY_TREE,
    after,
    steps: [],
    folder: { commit: tip.id, path: text?.path ?? path },
    ...((asked.length > 0 || !text) && { exercise: { asked, tests: [] } }),
  };
  if (inner.length === 0) return step;
  // A text with something to try or do is a lesson, ahead of those under it.
  if (asked.length === 0 && !TRIED_BLOCK.test(page.prose))
    return { ...chapterOf(inner, ''), ...words };
  const { title, numbering } = words;
  const own = { ...step, title: numbering?.rest || title, numbering: undefined };
  return { ...chapterOf([own, ...inner], title), numbering };
}

const TRIED_BLOCK = /^\s*(```|~~~)+ ?(py|python|js|javascript|html)/im;

function titleOf(
  { path, text, title, numbering }: TextLesson,
  page: Page,
  { listed }: Reading,
): Pick<Step, 'title' | 'numbering'> {
  if (!numbering) {
    const given = page.isTranslated ? page.title || title : title || page.title;
    return { title: given || slugWords(stemOfPath(text?.path ?? path)) };
  }
  const linked = (!page.isTranslated && listed.get(text?.path ?? path)) || '';
  const [rest = ''] = [page.title, linked]
    .map((words) => withoutNumber(words, numbering.label))
    .filter((words) => words && !/^(lesson|link|here|text|read|view|open)\W*$/i.test(words));
  return titled({ ...numbering, rest: rest || numbering.rest });
}

/** Those with no number come in the order in which their section's text links to them. */
function inLinkedOrder({ inner, text }: TextLesson, { prose }: Page): TextLesson[] {
  const linked = [...linksIn(prose, text?.path ?? '').keys()];
  const placeOf = (lesson: TextLesson): number => {
    if (!lesson.isLoose) return -1;
    const at = linked.findIndex((path) => path === lesson.path || path === lesson.text?.path);
    return at < 0 ? linked.length : at;
  };
  return inner.toSorted((a, b) => placeOf(a) - placeOf(b));
}

/** The files that an author's checks judge, in the language of the lesson's blocks unless they name one. */
async function askedFiles({ prose, files }: Page): Promise<string[]> {
  const ofCode = (await readChecks(prose)).checks.filter(({ question }) => !question);
  const isScript = /^\s*(```|~~~)+ ?(js|javascript)\b/im.test(prose);
  const own = [...files.keys()].find((path) => isProgram(path) && /^(main|index|app)\./.test(path));
  const names = ofCode.flatMap(({ file, element, click, contains, lacks, matches, call, uses }) => {
    if (file) return linkedPath(file) ?? [];
    if (element || click.length > 0) return 'index.html';
    const judgesCode = contains.length + lacks.length + uses.length > 0 || matches || call;
    return judgesCode ? (own ?? (isScript ? 'main.js' : 'main.py')) : [];
  });
  return [...new Set(names)];
}
