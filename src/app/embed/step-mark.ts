// How an embed names its step. An id is not enough. A new reader, or a site that is built afresh, takes
// it from a commit id, which a rewrite changes; and a folder's passes to another lesson when they are
// numbered anew. So digests of the step's title, prose and changed lines go along.
import { shortDigest } from '../../base/digest.ts';
import type { ContentsEntry } from '../../render/tutorial.ts';

/** A step's matter as plain text. */
export interface StepText {
  prose: string;
  /** Its added and removed lines. */
  change: string;
}

type ReadText = (number: string) => Promise<StepText>;

const SIGNS = ['title', 'prose', 'change'] as const;
/** An empty one says nothing. */
type Signs = Record<(typeof SIGNS)[number], string>;

/** Shorter texts, such as "Try it!", are shared by many steps. */
const SHORTEST_PROSE = 40;
const SHORTEST_CHANGE = 8;
/** How far from its old place a step is looked for, when its title and its id are both new. */
const REACH = 15;
const MOST_NAMESAKES = 20;

function digestOf(text: string, shortest = 0): string {
  const bare = text.replace(/\s+/g, '');
  return bare.length < shortest ? '' : shortDigest(bare).slice(0, 8);
}

/** A section of one step has that step's change, and must not stand in for it. */
const kindOf = ({ size }: ContentsEntry): string => (size > 0 ? 'section' : 'step');

/** "Step 2" and "Step 3" are one title, since either passes to the other's step when one is added. */
const wordsOf = ({ title }: ContentsEntry): string => title.replace(/\d+/g, '');

const around = (contents: readonly ContentsEntry[], place: number, by: number): ContentsEntry[] =>
  contents.slice(Math.max(0, place - by), place + by + 1);

async function signsOf({ number, title }: ContentsEntry, read: ReadText): Promise<Signs> {
  const { prose, change } = await read(number);
  return {
    title: digestOf(title),
    prose: digestOf(prose, SHORTEST_PROSE),
    change: digestOf(change, SHORTEST_CHANGE),
  };
}

/** The address's `embed`: id, place in reading order, the signs that no other step has, and kind. */
export async function markStep(
  contents: readonly ContentsEntry[],
  entry: ContentsEntry,
  read: ReadText,
): Promise<string> {
  const signs = await signsOf(entry, read);
  const place = contents.indexOf(entry);
  const isRival = (other: ContentsEntry): boolean =>
    other !== entry && kindOf(other) === kindOf(entry);
  if (contents.some((other) => isRival(other) && wordsOf(other) === wordsOf(entry)))
    signs.title = '';
  // Twice as far, since the others can move too.
  for (const rival of around(contents, place, 2 * REACH).filter(isRival)) {
    const theirs = await signsOf(rival, read);
    for (const name of SIGNS) if (theirs[name] === signs[name]) signs[name] = '';
  }
  return [entry.id, place, signs.title, signs.prose, signs.change, kindOf(entry)].join('-');
}

/** The step with the most of its signs. Undefined when it is gone, or when it is open which it is. */
export async function findStep(
  contents: readonly ContentsEntry[],
  mark: string,
  read: ReadText,
): Promise<ContentsEntry | undefined> {
  const [id, place, title = '', prose = '', change = '', kind] = mark.split('-');
  const wanted: Signs = { title, prose, change };
  const named = SIGNS.filter((name) => wanted[name] !== '');
  async function countShared(entry: ContentsEntry): Promise<number> {
    const signs = await signsOf(entry, read);
    return named.filter((name) => signs[name] === wanted[name]).length;
  }
  const same = contents.find((entry) => entry.id === id);
  if (same && (await countShared(same)) === named.length) return same;

  const namesakes = contents.filter((entry) => title && digestOf(entry.title) === title);
  const candidates = new Set([
    ...(same ? [same] : []),
    ...namesakes.slice(0, MOST_NAMESAKES),
    ...around(contents, Number(place), REACH),
  ]);
  const counted: { entry: ContentsEntry; count: number }[] = [];
  for (const entry of candidates)
    if (kindOf(entry) === kind) counted.push({ entry, count: await countShared(entry) });
  const [best, next] = counted.sort((a, b) => b.count - a.count);
  return best && best.count > (next?.count ?? 0) ? best.entry : undefined;
}
