import { toBinaryString } from '../../base/bytes.ts';
import { TreeringError } from '../../base/errors.ts';
import { EDITION_REF } from '../../git/bundle.ts';
import { openLooseBundle, type LooseBundle } from '../../git/loose-bundle.ts';
import type { Edition } from '../../library/edition.ts';
import { FORMAT } from '../../library/format.ts';
import { message } from '../../messages/messages.ts';
import { isFlag, isText, isTexts, isTime, listOf, optional, withFields } from '../shapes.ts';
import { fromText } from './as-text.ts';
import type { HandIn } from './hand-in.ts';
import { readOlderHandIn } from './read-older.ts';

const isStep = withFields({
  id: isText,
  title: isText,
  label: optional(isText),
  mode: (mode) => mode === 'do' || mode === 'try',
  edits: isTexts,
  earlier: optional(isTexts),
  isPassed: isFlag,
  sawSolution: isFlag,
  sawElsewhere: optional(isFlag),
  saved: isTime,
});
const isKnownStep = withFields({
  id: isText,
  aliases: listOf(isText),
  title: isText,
  isSection: isFlag,
  before: isText,
  after: isText,
  change: optional(withFields({ digest: isText, paths: listOf(isText) })),
});
const isLesson = withFields({
  tutorial: isText,
  register: isText,
  title: isText,
  address: optional(isTexts),
  ticks: listOf(isText),
  shown: optional(listOf(isText)),
  steps: listOf(isStep),
  known: optional(listOf(isKnownStep)),
});
const isHandIn = withFields({
  learner: withFields({ id: isText, name: isText }),
  made: isTime,
  title: optional(isText),
  lessons: listOf(isLesson),
});

function refuseDamaged(): never {
  throw new TreeringError(
    'corrupt',
    message('This hand-in is cut short, or was changed after it was made.'),
    message('Have it made again with Download my work, and pass it on without opening it.'),
  );
}

/** Its code is `not-a-repository`, by which it can be told from a hand-in that is broken. */
function noHandIn(): TreeringError {
  return new TreeringError(
    'not-a-repository',
    message('This is not a hand-in.'),
    message('A hand-in is the file that Download my work gives.'),
  );
}

/** The bundle that a file is, or that it holds as text. Null for any other file. */
export function bundleIn(bytes: Uint8Array): Uint8Array | null {
  // A text editor may have put a mark in front, or changed the line's end.
  const start = toBinaryString(bytes.subarray(0, 64)).replaceAll('\0', '');
  return /^.{0,3}# v[23] git bundle/.test(start) ? bytes : fromText(bytes);
}

async function editionOf({
  refs,
  read,
}: LooseBundle): Promise<Partial<Edition & { format: number }>> {
  const id = refs.get(EDITION_REF);
  return id ? (JSON.parse(new TextDecoder().decode(await read(id))) as Edition) : {};
}

export async function handInOf(bundle: LooseBundle): Promise<HandIn> {
  const edition = await editionOf(bundle).catch(refuseDamaged);
  if ((edition.format ?? 0) > FORMAT) {
    throw new TreeringError(
      'not-included',
      message('This file was made by a newer Treering.'),
      message('Update Treering, and import it again.'),
    );
  }
  const work = edition.work ?? (await readOlderHandIn(bundle, edition).catch(refuseDamaged));
  if (!work) throw noHandIn();
  if (!isHandIn(work)) refuseDamaged();
  return work as HandIn;
}

/** It needs no entry in the library, and stores nothing. */
export async function readHandIn(bytes: Uint8Array): Promise<HandIn> {
  if (bytes.length === 0) refuseDamaged();
  const bundle = bundleIn(bytes);
  if (!bundle) throw noHandIn();
  return handInOf(await openLooseBundle(bundle).catch(refuseDamaged));
}
