import { toBinaryString } from '../../base/bytes.ts';
import { TreeringError } from '../../base/errors.ts';
import { openLooseBundle, type LooseBundle } from '../../git/loose-bundle.ts';
import { FORMAT } from '../../library/format.ts';
import { message } from '../../messages/messages.ts';
import { isFlag, isText, isTexts, isTime, listOf, optional, withFields } from '../shapes.ts';
import { fromText } from './as-text.ts';
import { HAND_IN_REF, type HandIn } from './hand-in.ts';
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
  steps: listOf(isStep),
  known: optional(listOf(isKnownStep)),
});
const isHandIn = withFields({
  learner: withFields({ id: isText, name: isText }),
  made: isTime,
  lessons: listOf(isLesson),
});

function damaged(): TreeringError {
  return new TreeringError(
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

async function workIn(bundle: LooseBundle): Promise<(HandIn & { format?: number }) | null> {
  const id = bundle.refs.get(HAND_IN_REF);
  if (!id) return readOlderHandIn(bundle);
  return JSON.parse(new TextDecoder().decode(bundle.read(id))) as HandIn;
}

/** It needs no entry in the library, and stores nothing. */
export async function readHandIn(bytes: Uint8Array): Promise<HandIn> {
  if (bytes.length === 0) throw damaged();
  const bundle = bundleIn(bytes);
  if (!bundle) throw noHandIn();
  const found = await openLooseBundle(bundle)
    .then(workIn)
    .catch(() => Promise.reject(damaged()));
  if (!found) throw noHandIn();
  const { format = FORMAT, ...handIn } = found;
  if (format > FORMAT) {
    throw new TreeringError(
      'not-included',
      message('This hand-in was made by a newer Treering.'),
      message('Update Treering, and import it again.'),
    );
  }
  if (!isHandIn(handIn)) throw damaged();
  return handIn;
}
