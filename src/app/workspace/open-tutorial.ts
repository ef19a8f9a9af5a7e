import type { Remote } from 'comlink';
import { ownFile } from '../../base/build.ts';
import { failedToLoad } from '../../base/errors.ts';
import type { RepositoryInfo, RepositorySession } from '../../engine/repository-session.ts';
import type { TutorialInfo, TutorialSession } from '../../engine/tutorial-session.ts';
import { message, t } from '../../messages/messages.ts';
import type { Selection } from '../../outline/selection.ts';
import type { TutorialSource } from '../../render/tutorial.ts';
import { runJob, surroundings } from '../engine-client/engine-client.ts';
import type { Task } from '../engine-client/task.svelte.ts';
import type { Address } from '../routing/address.ts';
import type { LoadEditor } from '../ui/code-editor.ts';

export interface OpenRepository {
  session: Remote<RepositorySession>;
  info: RepositoryInfo;
}

export interface OpenTutorial {
  session: Remote<TutorialSession>;
  info: TutorialInfo;
}

export const loadEditor: LoadEditor = () =>
  import('../ui/code-editor.ts').catch(() => Promise.reject(failedToLoad()));

/** What an address asks to read. The Versions view has its own use for a range. */
export function selectionOf(address: Address): Selection {
  const { to, from, view, structure, range, syntax, scheme, format, prefix, translation } = address;
  const hasVersions = view !== 'versions' && Boolean(range || scheme || prefix);
  return {
    to,
    from,
    structure,
    translation,
    ...(hasVersions && { range, syntax, scheme, format, prefix }),
  };
}

/** Wraps a tutorial in the worker as the source that the reader takes. */
export function workerSource(
  { session, info }: OpenTutorial,
  entry: string,
  chosenPage: () => string,
  chooseEncoding: TutorialSource['chooseEncoding'],
): TutorialSource {
  return {
    tutorial: info.id,
    entry,
    answers: info.answers,
    contents: info.contents,
    about: () => session.about(),
    step: (number) => session.step(number, chosenPage()),
    fragment: (number, key) => session.fragment(number, key),
    lines: (_, file) => session.lines(file),
    search: (query) => session.search(query),
    chooseEncoding,
    code: {
      search: (text, from) => session.searchCode(text, from),
      follow: (number, file, { mayDownload, signal }) =>
        runJob((port) => session.followFile({ number, file, mayDownload }, port), signal),
    },
    snapshots: {
      files: (number) => session.files(number),
      filesBefore: (number) => session.filesBefore(number),
      read: (file) => session.read(file),
      notebook: (number, file) => session.notebook(number, file),
      zip: (number) => session.zip(number),
      ownFile,
    },
  };
}

/** A page begins with the top-level step that the address's step is in. */
export function firstShown(hash: string): string {
  return /^#(\d+)/.exec(hash)?.[1] ?? '1';
}

/** Shortens a full commit id to seven characters. Other revisions are unchanged. */
export function revisionLabel(revision: string): string {
  return revision.replace(/^([0-9a-f]{7})[0-9a-f]{33}/, '$1');
}

/** The id of the ref that a revision starts from. `origin/main` is listed as `main` until the two differ. */
export function listedId(refs: RepositoryInfo['refs'], revision = ''): string | undefined {
  const [name = ''] = revision.split(/[~^]/);
  const idOf = (wanted: string): string | undefined =>
    refs.find((ref) => ref.revision === wanted)?.id;
  return idOf(name) ?? idOf(name.replace(/^origin\//, ''));
}

export function fetchUpdates(
  task: Task,
  session: OpenRepository['session'],
  refresh: () => Promise<void>,
): Promise<void> {
  return task.run(message('Fetching'), async (ask) => {
    const changed = await ask((port) => session.fetch(surroundings(), port));
    await refresh();
    const names = changed.slice(0, 5).join(', ') + (changed.length > 5 ? ', …' : '');
    return changed.length > 0
      ? t('Fetched {n, plural, one {# change} other {# changes}}: {names}.', {
          n: changed.length,
          names,
        })
      : t('Fetched: nothing is new.');
  });
}
