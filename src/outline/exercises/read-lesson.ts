// One listed lesson, read: its text, its start and its answer.
import { baseName } from '../../base/paths.ts';
import { prefetchFiles } from '../../git/files.ts';
import { say, type Words } from '../../messages/messages.ts';
import { readText } from '../evidence.ts';
import { hintLines } from '../guides/markdown-lines.ts';
import type { StepMatter } from '../outline.ts';
import type { LessonFile, ListedLesson, Reading } from './contents.ts';
import { foldedHints, proseIn, textOf, textsAmong, titleIn } from './lesson-text.ts';
import { lessonTrees } from './lesson-trees.ts';
import { parseSettings, textAt, textsAt } from './manifest.ts';
import { isCode } from './marks.ts';
import { sortFiles, type Declared } from './sort-files.ts';
import { SharedFiles } from './underlay.ts';

const NOTHING_DECLARED: Declared = { asked: [], answers: [], tests: [] };

export class LessonReader {
  readonly #reading: Reading;
  readonly #lessons: readonly ListedLesson[];
  readonly #shared: SharedFiles;
  readonly #read = new Map<ListedLesson, StepMatter>();

  constructor(reading: Reading, lessons: readonly ListedLesson[]) {
    this.#reading = reading;
    this.#lessons = lessons;
    this.#shared = new SharedFiles(reading, lessons);
  }

  /** Gets in one request what reading these lessons takes. */
  async prefetch(lessons: readonly ListedLesson[]): Promise<void> {
    const { layout, evidence } = this.#reading;
    const wanted: LessonFile[] = [];
    for (const lesson of lessons) {
      const files = await lesson.files();
      const { start, answer } = sortFiles(files, layout, lesson, NOTHING_DECLARED);
      const { texts, hints, closing } = this.#textsOf(lesson, files);
      wanted.push(
        ...[...texts, ...hints, ...closing],
        ...files.filter(({ path }) => path === layout.declared?.path),
        ...[...start, ...answer].filter(({ path }) => isCode(path) || path === 'package.json'),
      );
    }
    await prefetchFiles(evidence.objects, wanted);
  }

  async read(lesson: ListedLesson): Promise<StepMatter> {
    const matter = this.#read.get(lesson) ?? (await this.#readAfresh(lesson));
    this.#read.set(lesson, matter);
    return matter;
  }

  async #readAfresh(lesson: ListedLesson): Promise<StepMatter> {
    const reading = this.#reading;
    await this.prefetch([lesson]);
    const files = await lesson.files();
    const faults: Words[] = [];
    const { declared, authors } = await this.#declaredIn(files, faults);
    reading.faults.push(...faults);
    const previous = this.#lessons[this.#lessons.indexOf(lesson) - 1];
    const trees = await lessonTrees(reading, lesson, {
      files,
      declared,
      shared: this.#shared,
      earlier: async () => previous && (await this.read(previous)).after,
    });

    const { texts, hints, closing } = this.#textsOf(lesson, files);
    const textsOf = (some: LessonFile[]): Promise<string[]> =>
      Promise.all(some.map((file) => textOf(reading, file)));
    const hasOwnTitle =
      ['manifest', 'menu'].includes(reading.layout.listing.by) || lesson.texts !== undefined;
    const prose = [
      ...faults.map((fault) => `> ${say(fault)}`),
      ...(await textsOf(texts)).map((text, index) =>
        proseIn(text, hasOwnTitle || index > 0 ? lesson.title : titleIn(text)),
      ),
      ...(await textsOf(hints)).map(foldedHints),
    ];
    const [explained] = (await textsOf(closing)).map((text) => proseIn(text, titleIn(text)));
    // With no text, nothing says which of the answer's details are asked for.
    const isLoose = reading.layout.isLoose || texts.length === 0;
    const source = texts[0] ?? hints[0] ?? closing[0];
    return {
      ...trees,
      prose: await this.#withCourseName(prose.filter(Boolean).join('\n\n')),
      ...(source && { proseSource: { tree: reading.tree, path: source.source } }),
      ...(explained && {
        afterword: hintLines(explained.split('\n'), 'About the solution').join('\n'),
      }),
      exercise: trees.exercise && { ...trees.exercise, ...(isLoose && { isLoose }) },
      ...(authors.length > 0 && { author: authors[0], credited: authors }),
    };
  }

  async #withCourseName(prose: string): Promise<string> {
    const { layout, evidence, tree } = this.#reading;
    if (!layout.nameMark || !prose.includes(layout.nameMark)) return prose;
    const settings = (await readText(evidence.objects, tree, 'package.json')) ?? '';
    const name = textAt(parseSettings('package.json', settings, []), 'name');
    return name ? prose.replaceAll(layout.nameMark, () => name) : prose;
  }

  /** `closing` is the answer's own text, where that is another than the start's. */
  #textsOf(
    lesson: ListedLesson,
    files: readonly LessonFile[],
  ): Record<'texts' | 'hints' | 'closing', LessonFile[]> {
    const reading = this.#reading;
    const { text, hints } = reading.layout;
    const given = files.filter(({ role }) => role !== 'answer');
    const answered = files.filter(({ role }) => role === 'answer');
    // `01-loops.md` beside `01-loops.js`
    const beside = given
      .filter(({ path }) => /^\d.*\.mdx?$/.test(path))
      .map(({ path }) => baseName(path));
    const found = textsAmong(reading, text, given);
    const texts = found.length > 0 ? found : textsAmong(reading, beside.slice(0, 1), given);
    return {
      texts: lesson.texts ?? texts,
      hints: textsAmong(reading, hints ? [hints] : [], given),
      closing: textsAmong(reading, text, answered).filter(({ id }) => id !== texts[0]?.id),
    };
  }

  async #declaredIn(
    files: readonly LessonFile[],
    faults: Words[],
  ): Promise<{ declared: Declared; authors: string[] }> {
    const keys = this.#reading.layout.declared;
    const file = files.find(({ path }) => path === keys?.path);
    if (!keys || !file) return { declared: NOTHING_DECLARED, authors: [] };
    const data = parseSettings(file.source, await textOf(this.#reading, file), faults);
    const pathsAt = (at: readonly string[]): string[] =>
      textsAt(data, ...at).filter((path) => files.some((each) => each.path === path));
    const declared = {
      asked: pathsAt(keys.asked),
      answers: keys.answers.flatMap(pathsAt),
      tests: pathsAt(keys.tests),
    };
    return { declared, authors: textsAt(data, ...keys.authors) };
  }
}
