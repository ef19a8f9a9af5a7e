import { isBinary } from '../base/encodings.ts';
import { baseName, extension } from '../base/paths.ts';
import { prefetchFiles, type TreeFile } from '../git/files.ts';
import type { ObjectStore } from '../git/object-store.ts';
import { byPath, diffTrees, type Change } from './tree-diff.ts';

/** The thresholds are git's, so that both find the same renames. */
const SIMILAR = 0.5;
const SIMILAR_BY_NAME = 0.75;
/** Enough for one lesson's main file to be taken as the next one's. */
const RELATED = 0.2;
const MOST_PAIRS = 1000 * 1000;

interface Candidate {
  before: TreeFile;
  after: TreeFile;
  score: number;
  sharedBytes: number;
}

interface Fingerprint {
  size: number;
  /** How many bytes each distinct line, or 64-byte piece of one, accounts for. */
  pieces: Map<number, number>;
}

/** The changed files between two trees, with renames paired up. */
export async function changedFiles(
  objects: ObjectStore,
  from: string,
  to: string,
  options: { isNextLesson?: boolean } = {},
): Promise<Change[]> {
  return pairRenames(objects, await diffTrees(objects, from, to), options);
}

/**
 * Joins a deleted and an added file that are alike into one change. With `isNextLesson`, a file also
 * follows on from one of nearly its name, and the main file from the main file, however much changed.
 */
export async function pairRenames(
  objects: ObjectStore,
  changes: Change[],
  { isNextLesson = false } = {},
): Promise<Change[]> {
  const gone = new Set<TreeFile>();
  const come = new Set<TreeFile>();
  for (const { before, after } of changes) {
    if (before && !after) gone.add(before);
    if (after && !before) come.add(after);
  }
  if (gone.size === 0 || come.size === 0) return changes;

  const renames: Change[] = [];
  const accept = (before: TreeFile, after: TreeFile): void => {
    if (!gone.has(before) || !come.has(after)) return;
    gone.delete(before);
    come.delete(after);
    renames.push({ path: after.path, before, after });
  };

  if (isNextLesson) {
    for (const [before, after] of onlyPairs(gone, come, ({ path }) => baseName(path)))
      accept(before, after);
    for (const [before, after] of onlyPairs(gone, come, ({ path }) =>
      baseName(path).replace(/\d+/g, '#'),
    ))
      accept(before, after);
  }

  const sameContent = groupBy(gone, contentKey);
  for (const after of come) {
    const twins = (sameContent.get(contentKey(after)) ?? [])
      .slice(0, 100)
      .filter((f) => gone.has(f));
    const before = twins.find((twin) => sameName(twin, after)) ?? twins[0];
    if (before) accept(before, after);
  }
  for (const { before, after } of await similarPairs(objects, [...gone], [...come], SIMILAR)) {
    accept(before, after);
  }

  if (isNextLesson) {
    const related = await similarPairs(objects, [...gone], [...come], RELATED);
    const [main] = related
      .filter(({ before, after }) => extension(before.path) === extension(after.path))
      .sort((a, b) => b.sharedBytes - a.sharedBytes);
    if (main) accept(main.before, main.after);
    if (gone.size === 1 && come.size === 1) {
      for (const [before, after] of onlyPairs(gone, come, ({ path }) => extension(path)))
        accept(before, after);
    }
  }

  const isUnpaired = ({ before, after }: Change): boolean => {
    if (before && after) return true;
    if (before) return gone.has(before);
    return after !== null && come.has(after);
  };
  return [...changes.filter(isUnpaired), ...renames].sort(byPath);
}

/** Best first. A file that alone keeps its name is paired ahead of the rest. */
async function similarPairs(
  objects: ObjectStore,
  deleted: TreeFile[],
  added: TreeFile[],
  least: number,
): Promise<Candidate[]> {
  const gone = deleted.filter(isRegular);
  const come = added.filter(isRegular);
  const prints = new Map<string, Fingerprint>();
  const printOf = async ({ id }: TreeFile): Promise<Fingerprint> => {
    const print = prints.get(id) ?? fingerprint(await objects.blob(id));
    prints.set(id, print);
    return print;
  };
  const nameOf = ({ path }: TreeFile): string => baseName(path);
  const goneByName = groupBy(gone, nameOf);
  const comeByName = groupBy(come, nameOf);
  const triesAllPairs = gone.length * come.length <= MOST_PAIRS;
  const candidates: Candidate[] = [];
  if (triesAllPairs && gone.length * come.length > 0)
    await prefetchFiles(objects, [...gone, ...come]);
  for (const after of come) {
    const namesakes = goneByName.get(nameOf(after)) ?? [];
    const unique = namesakes.length === 1 && comeByName.get(nameOf(after))?.length === 1;
    if (!triesAllPairs && !unique) continue;
    const rivals = triesAllPairs ? gone : namesakes;
    for (const before of rivals) {
      const score = similarity(await printOf(before), await printOf(after), least);
      const favoured = unique && before === namesakes[0] && score >= SIMILAR_BY_NAME;
      if (score >= least)
        candidates.push({
          before,
          after,
          score: favoured ? 2 : score,
          sharedBytes: score * (await printOf(after)).size,
        });
    }
  }
  const nameBonus = ({ before, after }: Candidate): number => Number(sameName(before, after));
  return candidates.sort((a, b) => b.score - a.score || nameBonus(b) - nameBonus(a));
}

function fingerprint(bytes: Uint8Array): Fingerprint {
  const pieces = new Map<number, number>();
  const isText = !isBinary(bytes);
  let hash = 0;
  let length = 0;
  bytes.forEach((byte, index) => {
    if (isText && byte === 13 && bytes[index + 1] === 10) return;
    hash = (Math.imul(hash, 31) + byte) | 0;
    length++;
    const endsPiece = length === 64 || byte === 10 || index === bytes.length - 1;
    if (!endsPiece) return;
    pieces.set(hash, (pieces.get(hash) ?? 0) + length);
    hash = 0;
    length = 0;
  });
  return { size: bytes.length, pieces };
}

function similarity(a: Fingerprint, b: Fingerprint, least: number): number {
  const larger = Math.max(a.size, b.size);
  if (Math.min(a.size, b.size) < larger * least || larger === 0) return 0;
  let shared = 0;
  for (const [hash, size] of a.pieces) shared += Math.min(size, b.pieces.get(hash) ?? 0);
  return shared / larger;
}

function isRegular({ kind }: TreeFile): boolean {
  return kind === 'file' || kind === 'executable';
}

function contentKey(file: TreeFile): string {
  return isRegular(file) ? file.id : `${file.id} ${file.kind}`;
}

function sameName(a: TreeFile, b: TreeFile): boolean {
  return baseName(a.path) === baseName(b.path);
}

/** The files that share a key with just one file of the other side, and with none of their own. */
function onlyPairs(
  gone: Iterable<TreeFile>,
  come: Iterable<TreeFile>,
  key: (file: TreeFile) => string,
): [TreeFile, TreeFile][] {
  const goneByKey = groupBy([...gone].filter(isRegular), key);
  const pairs: [TreeFile, TreeFile][] = [];
  for (const [name, [after, ...rivals]] of groupBy([...come].filter(isRegular), key)) {
    const [before, ...others] = goneByKey.get(name) ?? [];
    if (before && after && rivals.length === 0 && others.length === 0) pairs.push([before, after]);
  }
  return pairs;
}

function groupBy(
  files: Iterable<TreeFile>,
  key: (file: TreeFile) => string,
): Map<string, TreeFile[]> {
  const groups = new Map<string, TreeFile[]>();
  for (const file of files) {
    const group = groups.get(key(file));
    if (group) group.push(file);
    else groups.set(key(file), [file]);
  }
  return groups;
}
