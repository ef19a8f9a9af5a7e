import type { Remote } from 'comlink';
import type { RepositoryInfo, RepositorySession } from '../../engine/repository-session.ts';
import type { TutorialInfo, TutorialSession } from '../../engine/tutorial-session.ts';
import type { TutorialSource } from '../../render/tutorial.ts';

export interface OpenRepository {
  session: Remote<RepositorySession>;
  info: RepositoryInfo;
}

export interface OpenTutorial {
  session: Remote<TutorialSession>;
  info: TutorialInfo;
}

/** The reader's view of a tutorial that lives in the worker. */
export function workerSource(
  { session, info }: OpenTutorial,
  chosenPage: () => string,
): TutorialSource {
  return {
    contents: info.contents,
    step: (number) => session.step(number, chosenPage()),
    fragment: (number, key) => session.fragment(number, key),
    lines: (_, file) => session.lines(file),
    search: (query) => session.search(query),
    snapshots: {
      files: (number) => session.files(number),
      read: (file) => session.read(file),
      zip: (number) => session.zip(number),
    },
  };
}

/** A full commit id is too long to read. */
export function revisionLabel(revision: string): string {
  return revision.replace(/^([0-9a-f]{7})[0-9a-f]{33}/, '$1');
}
