import type { TreeFile } from '../../git/files.ts';
import type { Words } from '../../messages/messages.ts';
import type { Numbering } from '../outline.ts';

/** A lesson or a section of a written course, before any of its texts is read. */
export interface TextLesson {
  /** Of its file or folder. */
  path: string;
  text?: TreeFile;
  /** What the contents call it, which outranks its heading. */
  title?: string;
  numbering?: Numbering;
  /** The files that lie with it, by their paths among the step's. */
  own?: Map<string, TreeFile>;
  /** It has no number, so its section's text says where it comes. */
  isLoose?: boolean;
  /** Its text is the README of the whole course, whose heading is not the lesson's. */
  isReadme?: boolean;
  inner: TextLesson[];
}

export interface TextPlan {
  lessons: TextLesson[];
  /** Texts that lie among the lessons and are not shown. */
  unshown: string[];
  faults: Words[];
  /** No list of the author's gives its lessons, so some may be copies of others. */
  isGuessed?: boolean;
  /** Its one text is cut into steps at its main headings. */
  isWorksheet?: boolean;
}

export function everyLesson(lessons: readonly TextLesson[]): TextLesson[] {
  return lessons.flatMap((lesson) => [lesson, ...everyLesson(lesson.inner)]);
}

export function textsOf(lessons: readonly TextLesson[]): TreeFile[] {
  return everyLesson(lessons).flatMap(({ text }) => text ?? []);
}

export function withoutEmpty(lessons: readonly TextLesson[]): TextLesson[] {
  return lessons
    .map((lesson) => ({ ...lesson, inner: withoutEmpty(lesson.inner) }))
    .filter(({ text, own, inner }) => text || own || inner.length > 0);
}
