import { proxy, type ProxyMarked } from 'comlink';
import type { GivenFile } from '../base/given-files.ts';
import { IMPORTED, parseRepo, SAMPLE, type PageTarget } from '../base/location.ts';
import { unpushedBranches } from '../git/branches.ts';
import type { Routes } from '../git/remote/connect.ts';
import { exportClassroomPack, type LessonChoice } from './classroom.ts';
import { draftsOf } from './drafts.ts';
import { importFiles } from './import.ts';
import { jobFrom } from './job-port.ts';
import { readRepository, removeRepository } from './library.ts';
import type { Origin } from './records.ts';
import { RepositorySession } from './repository-session.ts';
import { tryMatrix, tryVersion } from './workbench.ts';

export interface Surroundings extends Routes {
  /** The folder that the app is served from. */
  appUrl: string;
}

function sourceOf(repo: string, appUrl: string): Origin & { target?: PageTarget | null } {
  const location = parseRepo(repo, appUrl);
  if (location) return location;
  if (repo !== SAMPLE)
    return { kind: 'import', url: '', key: repo, name: repo.slice(IMPORTED.length) };
  return {
    kind: 'bundle',
    url: new URL('sample.bundle', appUrl).href,
    key: SAMPLE,
    name: 'Catch the acorns',
  };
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
