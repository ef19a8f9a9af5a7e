// Tells hand-ins and marks from everything else that Import takes.
import { toBinaryString, type Bytes } from '../../base/bytes.ts';
import { baseName } from '../../base/paths.ts';
import { findGitDirectory } from '../../library/import/git-folder.ts';
import { folderOf, type Folder, type GivenFile } from '../../library/import/given-files.ts';
import { folderOfZip, isZip } from '../../library/import/zip-folder.ts';
import { beginsMarks, readMarks, type Marks } from '../marks.ts';
import { HAND_IN_REF } from './hand-in.ts';
import { bundleIn, readHandIn } from './read-hand-in.ts';

export interface Sorted {
  marks: Marks[];
  /** What is left to import: the files as they were given, or one hand-in as a bundle. */
  files: GivenFile[];
  /** Whether they are a class's hand-ins, which are for Marking. */
  areForMarking: boolean;
}

/** Inside a folder or a zip, only these are opened. A project can have a great many files, and a class's lessons end in `.bin`. */
const WORTH_OPENING =
  /\.bundle\b(?!\.bin$)[^/]*$|\.zip$|marks[^/]*\.json$|\.txt$|onlinetext\.html$/i;
const DEEPEST = 5;
/** Only the commits of a hand-in of format 1 or 2 tell it from a repository, and it is never larger. */
const LARGEST_OLD = 20_000_000;

/** Zips in zips can hold any amount, so the search ends here. Each file counts as at least `LEAST_COST`. */
const MOST_READ = 500_000_000;
const LEAST_COST = 50_000;

type Found = { path: string } & ({ marks: Bytes } | { handIn: Uint8Array });

const headOf = (bytes: Uint8Array): string => toBinaryString(bytes.subarray(0, 512));

async function isHandIn(bundle: Uint8Array): Promise<boolean> {
  if (headOf(bundle).includes(HAND_IN_REF)) return true;
  if (bundle.length > LARGEST_OLD) return false;
  return readHandIn(bundle).then(Boolean, () => false);
}

async function* foundIn(
  folder: Folder,
  depth: number,
  budget: { left: number },
): AsyncGenerator<Found> {
  if (findGitDirectory(folder.paths) !== undefined) return;
  const wasChosen = (path: string): boolean => depth === 0 && !path.includes('/');
  for (const path of folder.paths.filter((each) => wasChosen(each) || WORTH_OPENING.test(each))) {
    if (budget.left < 0) return;
    // Whoever imports the files says what is wrong with one.
    const bytes = (await folder.read([path]).catch(() => null))?.get(path);
    budget.left -= Math.max(bytes?.length ?? 0, LEAST_COST);
    if (!bytes) continue;
    if (isZip(bytes)) {
      const inner = depth < DEEPEST ? await folderOfZip(bytes).catch(() => null) : null;
      if (inner) yield* foundIn(inner, depth + 1, budget);
    } else if (beginsMarks(bytes.subarray(0, 512))) {
      yield { path, marks: bytes };
    } else {
      const handIn = bundleIn(bytes);
      const wasText = handIn !== bytes;
      if (handIn && (wasText || (await isHandIn(handIn)))) yield { path, handIn };
    }
  }
}

/** A repository's bundle is taken in as a stream, and must not be read whole here. */
async function isOtherBundle({ file }: GivenFile): Promise<boolean> {
  const start = await file
    .slice(0, 512)
    .arrayBuffer()
    .catch(() => new ArrayBuffer(0));
  const head = headOf(new Uint8Array(start));
  return /^# v[23] git bundle\n/.test(head) && !head.includes(HAND_IN_REF);
}

export async function sortFiles(files: GivenFile[]): Promise<Sorted> {
  const [only] = files.length === 1 ? files : [];
  if (only && (await isOtherBundle(only))) return { marks: [], files, areForMarking: false };
  const marks: Marks[] = [];
  const handIns: { path: string; handIn: Uint8Array }[] = [];
  // Two files that are dropped together can have one name.
  const areLoose = files.every(({ path }) => !path.includes('/'));
  const folders = areLoose ? files.map((file) => folderOf([file])) : [folderOf(files)];
  const budget = { left: MOST_READ };
  for (const folder of folders) {
    for await (const found of foundIn(folder, 0, budget)) {
      if ('marks' in found) marks.push(readMarks(found.marks));
      else handIns.push(found);
      if (handIns.length > 1) return { marks: [], files, areForMarking: true };
    }
  }
  const [first] = handIns;
  if (!first) return { marks, files: marks.length > 0 ? [] : files, areForMarking: false };
  // Marking names each of the others that it cannot read.
  if (folders.length > marks.length + 1) return { marks: [], files, areForMarking: true };
  // It refuses a damaged one in words that a learner knows.
  await readHandIn(first.handIn);
  const bundle = { path: baseName(first.path), file: new Blob([first.handIn as Bytes]) };
  return { marks, files: [bundle], areForMarking: false };
}
