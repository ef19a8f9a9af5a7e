// A written course that is in the order of its numbers. It reads no file.
import { groupBy } from '../../base/group-by.ts';
import { baseName, folderOf } from '../../base/paths.ts';
import { naturalOrder } from '../../base/words.ts';
import type { TreeFile } from '../../git/files.ts';
import {
  isForTeachers,
  isHidden,
  isMedia,
  isProgram,
  isText,
  stemOfPath,
} from '../courses/file-kinds.ts';
import { pathsOf, type FolderSeries } from '../courses/folder-series.ts';
import { HOUSEKEEPING } from '../evidence.ts';
import { parseName, roleOfFolder, type Role } from '../numbering/names.ts';
import { findSeries, type Lesson } from '../numbering/series.ts';
import type { Numbering } from '../outline.ts';
import { SUMMARY } from './summary.ts';
import type { TextLesson } from './text-lesson.ts';

/** A file, or a folder with all the files below it. */
interface Item {
  path: string;
  /** Without a file's extension. */
  name: string;
  file?: TreeFile;
  below: TreeFile[];
}

export interface NumberedTexts {
  lessons: TextLesson[];
  /** The text that is about the whole series. */
  index?: TreeFile;
  unshown: string[];
  /** How many of the innermost numbered things are texts, and how many are folders of code. */
  written: number;
  coded: number;
}

const INDEX = /^(readme|_?index)$/i;
const CONTENTS = /^(toc|contents|table.of.contents)$/i;
const AHEAD = /^(foreword|preface|intro(duction)?|前言|序)$/i;
const BEHIND = /^(appendi|ap[a-z]$|afterword|epilogue|conclusion|glossary|附录)/i;
/** A README in one of these is about its code, and is no lesson. */
const HOLDS_CODE = /^(code|src|examples?|demos?|starter|assets|images?|data|res|resources)$/i;

const isWritten = ({ file, below }: Item): boolean =>
  (file ? [file] : below).some(({ path }) => isText(path));
const isTextFile = (item: Item): boolean => item.file !== undefined && isWritten(item);

function itemsIn(home: string, files: readonly TreeFile[]): Item[] {
  const inside = files.filter(({ path }) => path.startsWith(home) && !isHidden(path));
  const byName = groupBy(inside, ({ path }) => path.slice(home.length).split('/', 1)[0] ?? '');
  return [...byName].map(([name, below]) => {
    const file = below.find(({ path }) => path === home + name);
    // `01.en.md` is lesson 1 too.
    const stem = stemOfPath(name).replace(/\.en$/, '');
    return { path: home + name, name: file ? stem : name, file, below };
  });
}

/** `1.2.md` is a section, though a folder or a branch of that name is a version. */
const nameToParse = ({ name, file }: Item): string =>
  file ? name.replace(/^(\d+)\.(\d+)$/, '$1_$2') : name;

export function planNumberedTexts(series: FolderSeries, files: readonly TreeFile[]): NumberedTexts {
  const plan: NumberedTexts = { lessons: [], unshown: [], written: 0, coded: 0 };
  const items = itemsIn(series.home, files);
  const paths = new Set(pathsOf(series));
  const own = items.filter(
    ({ path, name, file }) => paths.has(path) || (file && /^\d+\.\d+$/.test(name)),
  );
  const { numbered } = lessonsAmong(own, plan);
  plan.index = items.find((item) => isTextFile(item) && INDEX.test(item.name))?.file;
  const [first] = numbered;
  // The first day's text is often the README, so that it is what a visitor sees.
  if (first && !first.text && first.inner.length === 0 && plan.index)
    Object.assign(first, { text: plan.index, isReadme: true });

  const loose = items.filter((item) => isTextFile(item) && !own.includes(item));
  const named = (pattern: RegExp): TextLesson[] =>
    loose
      .filter(({ name }) => pattern.test(name))
      .map(({ path, file }) => ({ path, text: file, inner: [] }));
  const accounted = [AHEAD, BEHIND, INDEX, CONTENTS, HOUSEKEEPING];
  for (const { name, path } of loose)
    if (!accounted.some((pattern) => pattern.test(name))) plan.unshown.push(path);
  plan.lessons = [...named(AHEAD), ...numbered, ...named(BEHIND)];
  return plan;
}

function lessonsAmong(
  items: readonly Item[],
  plan: NumberedTexts,
): { numbered: TextLesson[]; rest: Item[] } {
  const numbered: TextLesson[] = [];
  const taken = new Set<Item>();
  for (const { lessons } of findSeries(items, nameToParse)) {
    for (const lesson of lessons) {
      for (const item of [...lesson.start, ...lesson.end]) taken.add(item);
      numbered.push(...lessonOf(lesson, plan));
    }
  }
  return { numbered, rest: items.filter((item) => !taken.has(item)) };
}

function lessonOf({ numbering, start, end }: Lesson<Item>, plan: NumberedTexts): TextLesson[] {
  // Of a pair, the learner's half is the lesson.
  const isPair = start.some(isWritten);
  const items = isPair ? start : end;
  if (isPair) plan.unshown.push(...end.map(({ path }) => path));
  const file = items.find(isTextFile);
  const folder = items.find((item) => !item.file);
  if (!file && folder) return [lessonOfFolder(folder, numbering, plan)];
  if (!file) {
    plan.coded++;
    return [{ path: items[0]?.path ?? '', numbering, own: ownFiles(items), inner: [] }];
  }
  plan.written++;
  for (const other of items.filter(isTextFile)) if (other !== file) plan.unshown.push(other.path);
  // `02-loops.md` may introduce the folder `02-loops`.
  const inner = folder && isWritten(folder) ? lessonOfFolder(folder, undefined, plan) : undefined;
  const own = ownFiles(items);
  return [{ path: file.path, text: file.file, numbering, own, inner: partsOf(inner) }];
}

function partsOf(folder: TextLesson | undefined): TextLesson[] {
  if (!folder) return [];
  return folder.text ? [folder] : folder.inner;
}

function lessonOfFolder(
  folder: Item,
  numbering: Numbering | undefined,
  plan: NumberedTexts,
): TextLesson {
  const all = itemsIn(`${folder.path}/`, folder.below).filter(
    ({ path }) => !SUMMARY.test(baseName(path)),
  );
  const index = indexOf(all.filter(isTextFile));
  const parts = all.filter((item) => item !== index && isPart(item));
  const { numbered, rest } = lessonsAmong(parts, plan);

  const loose: TextLesson[] = [];
  for (const item of rest.filter(isWritten).sort((a, b) => naturalOrder(a.name, b.name))) {
    const { path, name, file } = item;
    if (isForTeachers(name) || (!file && roleOfFolder(name) === 'end')) plan.unshown.push(path);
    else if (file && !HOUSEKEEPING.test(name))
      loose.push({ path, text: file, inner: [], isLoose: true });
    else if (!file && !HOLDS_CODE.test(name))
      loose.push({ ...lessonOfFolder(item, undefined, plan), isLoose: true });
  }

  const inner = [...numbered, ...loose];
  if (numbering && numbered.length === 0) {
    const withCode = all.filter(({ below }) => below.some(({ path }) => isProgram(path)));
    const roles = new Set(withCode.map(roleOf));
    // Only the starts of a text's exercises, or only their answers, do not make it a lesson of code.
    const hasCode = roles.has(null) || roles.size > (index ? 1 : 0);
    if (hasCode || !isWritten(folder)) plan.coded++;
    else plan.written++;
  }
  const own = numbered.length > 0 ? undefined : ownFiles([folder]);
  return { path: folder.path, text: index?.file, numbering, own, inner };
}

/** Texts, and numbered code. A start or an answer that has no text is not a part of its own. */
function isPart(item: Item): boolean {
  if (isWritten(item)) return true;
  const name = parseName(item.name);
  return !item.file && name?.role === null && item.below.some(({ path }) => isProgram(path));
}

function roleOf({ name, file }: Item): Role | null {
  return file ? null : (roleOfFolder(name) ?? parseName(name)?.role ?? null);
}

/** The text that stands for its folder. */
function indexOf(texts: readonly Item[]): Item | undefined {
  const open = texts.filter(({ name }) => !isForTeachers(name) || parseName(name));
  const isOverview = ({ name }: Item): boolean => /^0+[-_ .]*(overview|index|readme)$/i.test(name);
  const index = open.find(({ name }) => INDEX.test(name)) ?? open.find(isOverview);
  return index ?? (open.length === 1 ? open[0] : undefined);
}

/** Code and data, from the lesson's own folder down. Pictures are found by the text, and answers stay away. */
function ownFiles(items: readonly Item[]): Map<string, TreeFile> {
  const own = new Map<string, TreeFile>();
  for (const { path: place, file: single, below } of items) {
    for (const file of below) {
      const path = single ? baseName(place) : file.path.slice(place.length + 1);
      const isAnswer =
        isForTeachers(path) ||
        folderOf(path)
          .split('/')
          .some((name) => roleOfFolder(name) === 'end');
      if (!isText(path) && !isMedia(path) && !isAnswer) own.set(path, file);
    }
  }
  return own;
}
