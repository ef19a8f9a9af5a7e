// How an embed names its step. A step's id lasts only on a device that saw the earlier edition: a new
// reader, or a site that is built afresh, takes it from a commit id, which a rewrite changes. So
// digests of the step's title, prose and changed lines go along, and any one of them finds it again.
import { shortDigest } from '../../base/digest.ts';
import type { ContentsEntry } from '../../render/tutorial.ts';

/** A step's matter as plain text. */
export interface StepText {
  prose: string;
  /** Its added and removed lines. */
  change: string;
}

type ReadText = (number: string) => Promise<StepText>;

/** The surest first. An id comes last, since a folder's passes to another lesson when they are numbered anew. */
const SIGNS = ['change', 'prose', 'title', 'id'] as const;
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

async function signsOf({ id, number, title }: ContentsEntry, read: ReadText): Promise<Signs> {
  const { prose, change } = await read(number);
  return {
    change: digestOf(change, SHORTEST_CHANGE),
    prose: digestOf(prose, SHORTEST_PROSE),
    title: digestOf(title),
    id,
  };
}

/** The address's `embed`: id, place in reading order, title, prose, change and kind. */
export async function markStep(
  contents: readonly ContentsEntry[],
  entry: ContentsEntry,
  read: ReadText,
): Promise<string> {
  const { id, title, prose, change } = await signsOf(entry, read);
  const hasNamesake = contents.some((other) => other !== entry && other.title === entry.title);
  const place = contents.indexOf(entry);
  return [id, place, hasNamesake ? '' : title, prose, change, kindOf(entry)].join('-');
}

/** Undefined when the step is gone, or when it is open which of several it is. */
export async function findStep(
  contents: readonly ContentsEntry[],
  mark: string,
  read: ReadText,
): Promise<ContentsEntry | undefined> {
  const [id = '', place = '', title = '', prose = '', change = '', kind] = mark.split('-');
  const wanted: Signs = { id, title, prose, change };
  const same = contents.find((entry) => entry.id === id);
  if (same) {
    const signs = await signsOf(same, read);
    if (SIGNS.every((name) => !wanted[name] || wanted[name] === signs[name])) return same;
  }

  const namesakes = contents.filter((entry) => title && digestOf(entry.title) === title);
  const nearby = contents.slice(Math.max(0, Number(place) - REACH), Number(place) + REACH + 1);
  const asked = new Set([
    ...(same ? [same] : []),
    ...namesakes.slice(0, MOST_NAMESAKES),
    ...nearby,
  ]);
  let candidates: { entry: ContentsEntry; signs: Signs }[] = [];
  for (const entry of asked)
    if (kindOf(entry) === kind) candidates.push({ entry, signs: await signsOf(entry, read) });
  const shares = (signs: Signs, name: keyof Signs): boolean =>
    wanted[name] !== '' && signs[name] === wanted[name];
  candidates = candidates.filter(({ signs }) => SIGNS.some((name) => shares(signs, name)));
  for (const name of SIGNS) {
    const sharing = candidates.filter(({ signs }) => shares(signs, name));
    if (sharing.length > 0) candidates = sharing;
  }
  return candidates.length === 1 ? candidates[0]?.entry : undefined;
}
