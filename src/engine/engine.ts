import { proxy, type ProxyMarked } from 'comlink';
import { parseLocation, SAMPLE } from '../base/location.ts';
import type { Routes } from '../git/remote/connect.ts';
import { jobFrom } from './job-port.ts';
import { idOf, loadRepository, type Origin } from './library.ts';
import { RepositorySession } from './repository-session.ts';

export interface Surroundings extends Routes {
  /** The folder that the app is served from. */
  appUrl: string;
}

function sampleOrigin(appUrl: string): Origin {
  const url = new URL('sample.bundle', appUrl).href;
  return { kind: 'bundle', url, key: SAMPLE, name: 'Catch the acorns' };
}

/** All that the page can ask of the worker. */
export const engine = {
  async open(
    repo: string,
    surroundings: Surroundings,
    port: MessagePort,
  ): Promise<RepositorySession & ProxyMarked> {
    const job = jobFrom(port);
    const location = repo === SAMPLE ? null : parseLocation(repo);
    const origin = location ?? sampleOrigin(surroundings.appUrl);
    const repository = await loadRepository(await idOf(origin));
    const source = { origin, target: location?.target ?? null, routes: surroundings };
    return proxy(await RepositorySession.open(repository, source, job));
  },
};

export type Engine = typeof engine;
