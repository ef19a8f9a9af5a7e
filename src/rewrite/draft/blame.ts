import { LRUCache } from 'lru-cache';
import type { Job } from '../../base/job.ts';
import type { Edit } from '../../diff/line-diff.ts';
import type { Patch } from '../../diff/merge-tree.ts';
import type { OverlayStore } from '../../git/overlay-store.ts';
import { message } from '../../messages/messages.ts';
import { hunksOf, type FileHunks } from './hunks.ts';

/** The key of the step that wrote something; undefined if it was there before the first step. */
type Owner = string | undefined;

export interface FileBlame {
  /** The step that last wrote each line. */
  lines: Owner[];
  /** The step that removed lines from just above each line. */
  cuts: Owner[];
  /** The step that last made, renamed, deleted or replaced the file as a whole. */
  maker: Owner;
  /** Every step that has changed the file since `maker`. */
  writers: string[];
}

export interface Blame {
  /** The earlier steps that each step builds on directly. */
  dependencies: Map<string, Set<string>>;
  /** By path, as the files stand where the walk ended. */
  files: Map<string, FileBlame>;
}

type Shape = Omit<FileHunks, 'old' | 'fresh'> & { oldLength: number };

/** Follows every line through the steps. */
export class Blamer {
  readonly #store: OverlayStore;
  readonly #shapes = new LRUCache<string, Shape[]>({ max: 50_000 });

  constructor(store: OverlayStore) {
    this.#store = store;
  }

  /** Goes through `trees`, up to just before the step `until`. */
  async blame(trees: ReadonlyMap<string, Patch>, job: Job, until?: string): Promise<Blame> {
    const blame: Blame = { dependencies: new Map(), files: new Map() };
    for (const [key, patch] of trees) {
      if (key === until) break;
      const buildsOn = new Set<string>();
      for (const shape of await this.#shapesOf(patch)) {
        for (const owner of record(blame.files, shape, key)) {
          if (owner !== undefined && owner !== key) buildsOn.add(owner);
        }
      }
      blame.dependencies.set(key, buildsOn);
      await job.step({
        phase: message('Finding what builds on what'),
        done: blame.dependencies.size,
        total: trees.size,
      });
    }
    return blame;
  }

  async #shapesOf(patch: Patch): Promise<Shape[]> {
    const id = patch.before + patch.after;
    const known = this.#shapes.get(id);
    if (known) return known;
    const shapes = (await hunksOf(this.#store, patch)).map(shapeOf);
    this.#shapes.set(id, shapes);
    return shapes;
  }
}

function shapeOf({ path, before, after, hunks, old, fresh }: FileHunks): Shape {
  const trimmed = hunks.map((hunk) => pastNewlineAlone(hunk, old, fresh));
  return { path, before, after, hunks: trimmed, oldLength: old.length };
}

/** A last line that only gains its newline keeps its owner. */
function pastNewlineAlone(hunk: Edit, old: string[], fresh: string[]): Edit {
  const { oldStart, oldEnd, newStart, newEnd } = hunk;
  const onlyGains =
    oldEnd > oldStart && newEnd > newStart && fresh[newStart] === `${old[oldStart]}\n`;
  return onlyGains ? { ...hunk, oldStart: oldStart + 1, newStart: newStart + 1 } : hunk;
}

/** Whose lines a hunk changes; for an insertion, whose lines it goes between. */
export function ownersOf(blame: FileBlame | undefined, { oldStart, oldEnd }: Edit): Owner[] {
  if (!blame) return [undefined];
  return oldEnd > oldStart
    ? blame.lines.slice(oldStart, oldEnd)
    : blame.lines.slice(Math.max(oldStart - 1, 0), oldStart + 1);
}

/** Records one file's change, and returns the steps whose work it touches. */
function record(
  files: Map<string, FileBlame>,
  { path, before, after, hunks, oldLength }: Shape,
  key: string,
): Owner[] {
  const old = files.get(before?.path ?? path) ?? unownedFile(oldLength);
  const isWhole =
    hunks.length === 0 || before?.path !== after?.path || before?.kind !== after?.kind;
  const takesNewName = before?.path !== path;
  const touched = [
    old.maker,
    ...(takesNewName ? makersOfNamesakes(files, path) : []),
    ...(isWhole ? old.writers : hunks.flatMap((hunk) => touchedBy(old, hunk))),
  ];

  if (before && takesNewName) files.set(before.path, { ...unownedFile(0), maker: key });
  files.set(path, {
    ...withHunks(before && after ? old : unownedFile(0), hunks, key),
    maker: isWhole ? key : old.maker,
    writers: isWhole ? [] : [...old.writers, key],
  });
  return touched;
}

function unownedFile(length: number): FileBlame {
  const lines = Array.from({ length }, () => undefined);
  return { lines, cuts: [...lines, undefined], maker: undefined, writers: [] };
}

/**
 * The steps that made or removed this path, a folder above it or a file below it. A new file
 * depends on them to free its name.
 */
function makersOfNamesakes(files: ReadonlyMap<string, FileBlame>, path: string): Owner[] {
  const clashes = (other: string): boolean =>
    other === path || other.startsWith(`${path}/`) || path.startsWith(`${other}/`);
  return [...files].filter(([other]) => clashes(other)).map(([, { maker }]) => maker);
}

function touchedBy(file: FileBlame, hunk: Edit): Owner[] {
  return [...ownersOf(file, hunk), ...file.cuts.slice(hunk.oldStart, hunk.oldEnd + 1)];
}

function withHunks(
  file: FileBlame,
  hunks: readonly Edit[],
  key: string,
): Pick<FileBlame, 'lines' | 'cuts'> {
  let { lines, cuts } = file;
  for (const { oldStart, oldEnd, newStart, newEnd } of hunks.toReversed()) {
    const written = Array.from({ length: newEnd - newStart }, () => key);
    lines = [...lines.slice(0, oldStart), ...written, ...lines.slice(oldEnd)];
    cuts = [
      ...cuts.slice(0, oldStart),
      ...written.map(() => undefined),
      written.length > 0 ? undefined : key,
      ...cuts.slice(oldEnd + 1),
    ];
  }
  return { lines, cuts };
}
