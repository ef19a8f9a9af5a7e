import { LRUCache } from 'lru-cache';
import type { Job } from '../../base/job.ts';
import type { Edit } from '../../diff/line-diff.ts';
import type { Patch } from '../../diff/merge-tree.ts';
import type { OverlayStore } from '../../git/overlay-store.ts';
import { hunksOf, type FileHunks } from './hunks.ts';

/** A step's key; undefined for what was there before the first step. */
type Owner = string | undefined;

export interface FileBlame {
  /** Who last wrote each line. */
  lines: Owner[];
  /** Who removed lines from just above each line. */
  cuts: Owner[];
  /** Who last made, renamed, deleted or replaced the file as a whole. */
  maker: Owner;
  /** Everyone who has changed it since. */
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
      const owners = (await this.#shapesOf(patch)).flatMap((shape) =>
        record(blame.files, shape, key),
      );
      blame.dependencies.set(
        key,
        new Set(owners.filter((owner): owner is string => owner !== undefined && owner !== key)),
      );
      await job.step({
        phase: 'Finding what builds on what',
        done: blame.dependencies.size,
        total: trees.size,
      });
    }
    return blame;
  }

  async #shapesOf(patch: Patch): Promise<Shape[]> {
    const id = patch.before + patch.after;
    const shapes =
      this.#shapes.get(id) ??
      (await hunksOf(this.#store, patch)).map(({ path, before, after, hunks, old, fresh }) => ({
        path,
        before,
        after,
        hunks: hunks.map((hunk) => pastNewlineAlone(hunk, old, fresh)),
        oldLength: old.length,
      }));
    this.#shapes.set(id, shapes);
    return shapes;
  }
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

/** Notes one file's change, and returns those whose work it touches. */
function record(
  files: Map<string, FileBlame>,
  { path, before, after, hunks, oldLength }: Shape,
  key: string,
): Owner[] {
  const blank = (): Owner[] => Array.from({ length: oldLength }, () => undefined);
  const old = files.get(before?.path ?? path) ?? {
    lines: blank(),
    cuts: [...blank(), undefined],
    maker: undefined,
    writers: [],
  };
  const isWhole =
    hunks.length === 0 || before?.path !== after?.path || before?.kind !== after?.kind;
  // A file can take the name of a folder that an earlier step emptied, and the other way round.
  const namesakes =
    before?.path === path
      ? []
      : [...files].filter(
          ([other]) =>
            other === path || other.startsWith(`${path}/`) || path.startsWith(`${other}/`),
        );
  const touched = [
    old.maker,
    ...namesakes.map(([, { maker }]) => maker),
    ...(isWhole
      ? old.writers
      : hunks.flatMap((hunk) => [
          ...ownersOf(old, hunk),
          ...old.cuts.slice(hunk.oldStart, hunk.oldEnd + 1),
        ])),
  ];

  let { lines, cuts } =
    after && before ? old : { lines: [] as Owner[], cuts: [undefined] as Owner[] };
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
  if (before && before.path !== path)
    files.set(before.path, { lines: [], cuts: [undefined], maker: key, writers: [] });
  files.set(path, {
    lines,
    cuts,
    maker: isWhole ? key : old.maker,
    writers: isWhole ? [] : [...old.writers, key],
  });
  return touched;
}
