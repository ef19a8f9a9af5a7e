// What each way of finding a written course gives, and what they weigh its texts against.
import type { TreeFile } from '../../git/files.ts';
import type { Words } from '../../messages/messages.ts';
import { isForTeachers, isProgram } from '../courses/file-kinds.ts';
import { isWithin } from '../courses/folder-series.ts';
import { GuideFault } from '../guides/guide.ts';
import type { TextPlan } from './text-lesson.ts';

export interface FoundTexts {
  plan: TextPlan;
  /** As the end of a sentence that begins "since". Empty for a worksheet, which is read only when asked for. */
  reason: Words;
  isSure: boolean;
  /** Whether there is no code beside the texts. */
  isAllThereIs?: boolean;
  /** Set where it has no lessons, since its contents cannot be read. */
  unreadable?: GuideFault;
}

/** Where a project keeps its manual. */
export const MANUAL =
  /(^|\/)(docs?|documentation|book|guide|manual|wiki|nbs|website|site|examples?|tutorials?)\//i;
/** Code that serves a course's texts or builds its site. */
const SERVES_TEXTS =
  /(^|\/)(listings|examples?|samples?|demos?|codes?|programs|snippets|work|exercises?|tools|scripts|ci|themes?|website|site|assets|static|public|styles?|data|_\w+)\/|(^|\/)(src\/(pages|components|css)\/|(conf|sidebars|gulpfile|[\w-]+\.config)\.\w+$)|\.s?css$/i;

/** A shorter list is no course's contents. */
export const FEWEST_LISTED = 5;

/** How many programs there are that are no part of a course. */
export function countOtherCode(files: readonly TreeFile[], places: readonly string[]): number {
  const lessons = new Set(places);
  return files.filter(
    ({ path }) =>
      isProgram(path) &&
      !isWithin(path, lessons) &&
      !SERVES_TEXTS.test(path) &&
      !isForTeachers(path),
  ).length;
}

export function hasManifest(files: readonly TreeFile[]): boolean {
  return files.some(({ path }) =>
    /^(package\.json|Cargo\.toml|pyproject\.toml|setup\.py|go\.mod|pom\.xml)$/.test(path),
  );
}
