// What a teacher hands back: one small file for each learner.
import { utf8, type Bytes } from '../base/bytes.ts';
import { decode, markedEncoding } from '../base/encodings.ts';
import { TreeringError } from '../base/errors.ts';
import { FORMAT } from '../library/format.ts';
import { message } from '../messages/messages.ts';
import { isText, isTime, listOf, optional, withFields } from './shapes.ts';

export interface MarkedStep {
  /** As the learner's hand-in has it. */
  id: string;
  /** Names the step on a device that does not have the lesson. */
  title?: string;
  /** Whatever the teacher typed: "7/10", "B+". Either this or the comment may be empty. */
  mark: string;
  comment: string;
}

export interface Marks {
  /** As in their hand-in. */
  learner: { id: string; name: string };
  /** The ids that the same learner has on other computers. */
  otherIds?: string[];
  /** In milliseconds since 1970. */
  made: number;
  lessons: { tutorial: string; title?: string; steps: MarkedStep[] }[];
}

export const MARKS_EXTENSION = 'json';
const KIND = 'treering-marks';

const isStep = withFields({ id: isText, title: optional(isText), mark: isText, comment: isText });
const isMarks = withFields({
  learner: withFields({ id: isText, name: isText }),
  otherIds: optional(listOf(isText)),
  made: isTime,
  lessons: listOf(withFields({ tutorial: isText, title: optional(isText), steps: listOf(isStep) })),
});

export function writeMarks(marks: Marks): Bytes {
  return utf8(`${JSON.stringify({ kind: KIND, format: FORMAT, ...marks }, null, 2)}\n`);
}

/** Whether a file that begins so is meant as marks, even if it is damaged further on. */
export function beginsMarks(start: Uint8Array): boolean {
  const text = decode({ bytes: start, encoding: markedEncoding(start) ?? 'UTF-8' });
  return text.trimStart().startsWith('{') && text.includes(KIND);
}

function damaged(): TreeringError {
  return new TreeringError(
    'corrupt',
    message('This file of marks is cut short, or was changed after it was made.'),
    message('Ask your teacher for it again, and import it without opening it first.'),
  );
}

function parse(bytes: Uint8Array): unknown {
  try {
    // Decode strictly: a file saved in another encoding is refused, rather than garbling the
    // teacher's words.
    const encoding = markedEncoding(bytes)?.replace(' with BOM', '') ?? 'UTF-8';
    return JSON.parse(new TextDecoder(encoding, { fatal: true }).decode(bytes));
  } catch {
    throw damaged();
  }
}

export function readMarks(bytes: Uint8Array): Marks {
  if (!beginsMarks(bytes)) {
    throw new TreeringError(
      'not-included',
      message('This is not a file of marks.'),
      message('Choose the file that your teacher handed back.'),
    );
  }
  const found = parse(bytes) as Marks & { format: number };
  if (found.format > FORMAT) {
    throw new TreeringError(
      'not-included',
      message('These marks were made by a newer Treering.'),
      message('Update Treering, and import them again.'),
    );
  }
  if (!isMarks(found)) throw damaged();
  const { learner, otherIds, made, lessons } = found;
  return { learner, otherIds, made, lessons };
}
