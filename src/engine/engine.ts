import { proxy, type ProxyMarked } from 'comlink';
import { unpushedBranches } from '../git/branches.ts';
import type { PageTarget } from '../git/forge/location.ts';
import type { Routes } from '../git/remote/connect.ts';
import { draftsOf } from '../library/drafts.ts';
import type { GivenFile } from '../library/import/given-files.ts';
import { importFiles } from '../library/import/import-files.ts';
import { readRepository, removeRepository } from '../library/library.ts';
import type { Origin } from '../library/records.ts';
import { IMPORTED, parseRepo, SAMPLE_TITLES } from '../library/repo-address.ts';
import { exportClassroomPack, type LessonChoice } from '../publish/classroom/write-pack.ts';
import { jobFrom } from './job-port.ts';
import { RepositorySession } from './repository-session.ts';
import { tryMatrix, tryVersion } from './workbench.ts';

export interface Surroundings extends Routes {
  /** The folder that the app is served from. */
  appUrl: string;
}

function sourceOf(repo: string, appUrl: string): Origin & { target?: PageTarget | null } {
  const location = parseRepo(repo, appUrl);
  if (location) return location;
  const name = SAMPLE_TITLES.get(repo);
  if (name) return { kind: 'bundle', url: new URL(`${repo}.bundle`, appUrl).href, key: repo, name };
  return { kind: 'import', url: '', key: repo, name: repo.slice(IMPORTED.length) };
}

/** All that the page can ask of the worker. */
export const engine = {
  async open(
    repo: string,
    surroundings: Surroundings,
    port: MessagePort,
  ): Promise<RepositorySession & ProxyMarked> {
    const { target = null, ...origin } = sourceOf(repo, surroundings.appUrl);
    return proxy(await RepositorySession.open(origin, target, surroundings, jobFrom(port)));
  },

  import: (files: GivenFile[], port: MessagePort): Promise<string> =>
    importFiles(files, jobFrom(port)),

  async unpushed(id: string, port: MessagePort): Promise<string[]> {
    const drafts = (await draftsOf(id)).map(([, to]) => `the editor’s draft of ${to}`);
    return [...(await unpushedBranches(await readRepository(id), jobFrom(port))), ...drafts];
  },

  remove: removeRepository,
  tryVersion,
  tryMatrix,

  classroomPack: (
    title: string,
    lessons: LessonChoice[],
    appUrl: string,
    port: MessagePort,
  ): Promise<Blob> => exportClassroomPack(title, lessons, appUrl, jobFrom(port)),
};

export type Engine = typeof engine;
