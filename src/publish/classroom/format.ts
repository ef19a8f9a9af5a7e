import type { Message } from '../../messages/messages.ts';

/** The list of a class's lessons, beside the app's index.html. Outside a pack, the list is empty. */
export const CLASSROOM_FILE = 'classroom.json';

export interface Lesson {
  title: string;
  /** Such as "4 sections, 26 steps". */
  size: string;
  /** The same, to be said in the learner's language. */
  sizeMessage?: Message;
  /** Parts of the lesson's address. `repo` is the bundle, relative to the app. */
  address: { repo: string } & Record<string, string>;
  /** Changes whenever the bundle does, since its address does not. */
  edition?: string;
  /** Its tutorial's id, and the ids of its steps. */
  tutorial?: string;
  steps?: string[];
}

/** A lesson's URL with its edition added, so that no cache can answer with an older bundle. */
export function editionUrl({ address, edition }: Lesson): string {
  return edition ? `${address.repo}?${EDITION_PART}=${edition}` : address.repo;
}

export const EDITION_PART = 'edition';

export interface Classroom {
  format: 1;
  /** The same in every pack or file of one class. */
  id?: string;
  /** When a class file was made, in milliseconds since 1970. */
  made?: number;
  title: string;
  /** The language of the learners' interface, if the teacher chose one. */
  language?: string;
  lessons: Lesson[];
  /** The paths of the runtimes that a pack has. The plain app has them all. */
  runtimes?: string[];
}

export const NO_CLASSROOM: Classroom = { format: 1, title: '', lessons: [] };

/** Lists every file of the built app. */
export const FILE_LIST = 'files.json';
export const SERVICE_WORKER = 'service-worker.js';

/** The folder that a class's list and lessons are in, among the paths of a zip or a folder. */
export function findClassFile(paths: readonly string[]): string | undefined {
  return paths
    .filter((path) => `/${path}`.endsWith(`/${CLASSROOM_FILE}`))
    .map((path) => path.slice(0, -CLASSROOM_FILE.length))
    .find((root) =>
      paths.some((path) => path.startsWith(`${root}lessons/`) && path.endsWith('.bin')),
    );
}
