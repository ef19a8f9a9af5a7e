// What a pack, a site, a copy or a hand-in says of the tutorial that it comes from.
import { utf8 } from '../base/bytes.ts';
import { corrupt } from '../git/corrupt.ts';
import type { GitObject } from '../git/objects.ts';
import type { Repository } from '../git/repository.ts';
import { message } from '../messages/messages.ts';
import { FORMAT, refuseNewer } from './format.ts';

/** Which tutorial it is, and which step is which. */
export interface Identity {
  tutorial: string;
  /** The id of the register that gave the steps their ids. */
  register: string;
  /** In reading order. A site uses `aliases` to find work that was stored in format 2. */
  steps: { id: string; title: string; aliases?: string[] }[];
}

export const ANSWERS = ['shown', 'request', 'none'] as const;
/** What a class has of a lesson's answers: in sight, hidden until asked for, or not at all. */
export type Answers = (typeof ANSWERS)[number];

/** Describes the tutorial in a bundle. It is stored there as a JSON blob, beside the branches. */
export interface Edition extends Identity {
  kind: 'lesson' | 'copy' | 'hand-in';
  title: string;
  /**
   * The source repository's name. It may be private, so it is set only if the prose already links
   * to it.
   */
  repository?: string;
  /** Defaults for the parts of the address, such as `to` and `structure`. */
  address: Record<string, string>;
  /** The commit that is read, and then what each ref points at, so that no two editions are alike. */
  tips: string[];
  /** How its author chose to read files that are not Unicode, by path. */
  encodings?: Record<string, string>;
  /** For a lesson that was given to a class. */
  answers?: Answers;
  /** For a hand-in. `exercise/hand-in` reads it. */
  work?: unknown;
  /** Its steps, where answers are left out. `outline/carried-outline.ts` reads them. */
  outline?: unknown;
  /** For a copy of a lesson that was begun with no git. */
  lesson?: {
    /** The lesson's `repo` in the address. */
    key: string;
    /** The last commit of each earlier copy of this lesson, and then of this one. */
    lineage: string[];
  };
}

export function editionBlob(edition: Edition): GitObject {
  return { type: 'blob', content: utf8(JSON.stringify({ format: FORMAT, ...edition })) };
}

export async function readEdition({ manifest, objects }: Repository): Promise<Edition | null> {
  if (!manifest.edition) return null;
  const text = new TextDecoder().decode(await objects.blob(manifest.edition));
  let edition: Edition & { format: number };
  try {
    edition = JSON.parse(text) as typeof edition;
  } catch {
    throw corrupt(message('the description of its lesson cannot be read'));
  }
  if (!isSound(refuseNewer(edition)))
    throw corrupt(message('the description of its lesson is incomplete'));
  return edition;
}

const isText = (value: unknown): boolean => typeof value === 'string';
const isId = (value: unknown): boolean => isText(value) && /^[\da-f]{16}$/.test(value as string);

function isSound(edition: Edition | null): boolean {
  if (!edition) return false;
  const { tutorial, register, steps, title, address, encodings, tips, lesson } = edition;
  const areStepsSound =
    Array.isArray(steps) && steps.every((step) => isId(step?.id) && isText(step.title));
  const isLessonSound =
    !lesson || (/^lesson:[\da-f]{16}$/.test(lesson.key) && Array.isArray(lesson.lineage));
  const isAddressSound =
    Boolean(address) && Object.values({ ...address, ...encodings }).every(isText);
  const areNamesSound = isId(tutorial) && isId(register) && isText(title) && Array.isArray(tips);
  if (!isText(edition.repository ?? '')) return false;
  if (edition.answers && !ANSWERS.includes(edition.answers)) return false;
  return areNamesSound && areStepsSound && isLessonSound && isAddressSound;
}
