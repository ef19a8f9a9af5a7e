import { proxy, type ProxyMarked } from 'comlink';
import type { PageTarget } from '../git/forge/location.ts';
import type { Range } from '../git/forge/page-range.ts';
import type { Identity } from '../git/raw-commit.ts';
import type { Routes } from '../git/remote/connect.ts';
import type { GivenFile } from '../library/import/given-files.ts';
import { importFiles } from '../library/import/import-files.ts';
import { beginLesson } from '../library/lessons.ts';
import { removeRepository } from '../library/library.ts';
import type { Origin } from '../library/records.ts';
import { IMPORTED, parseRepo, SAMPLE_TITLES } from '../library/repo-address.ts';
import { noteRoutes } from '../library/source.ts';
import { STARTERS, type Starter } from '../library/starters.ts';
import { listUnpushed, unpushedWork, type Unpushed } from '../library/unpushed-work.ts';
import {
  exportClassroomPack,
  type ClassroomPack,
  type LessonChoice,
  type ChosenLesson,
} from '../publish/classroom/write-pack.ts';
import type { Offer, Ticks } from '../publish/outgoing/offer.ts';
import { jobFrom } from './job-port.ts';
import { bundleUnpushed, offerCopy } from './keep-copy.ts';
import { importAnything, type Imported } from './lessons.ts';
import { chooseLesson, offerLesson } from './packed-lesson.ts';
import { RepositorySession } from './repository-session.ts';
import { stepsOnlyIn } from './step-owners.ts';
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
    { repo, to, from }: { repo: string } & Range,
    surroundings: Surroundings,
    port: MessagePort,
  ): Promise<RepositorySession & ProxyMarked> {
    const { target = null, ...origin } = sourceOf(repo, surroundings.appUrl);
    const revisions = [to || (target?.kind === 'tree' ? target.refAndPath : ''), from];
    return proxy(
      await RepositorySession.open(origin, { target, revisions }, surroundings, jobFrom(port)),
    );
  },

  import: (files: GivenFile[], port: MessagePort): Promise<Imported> =>
    importAnything(files, jobFrom(port)),

  /** Refuses files that have no history. */
  importHistory: (files: GivenFile[], port: MessagePort): Promise<string> =>
    importFiles(files, jobFrom(port)),

  /** Returns what stands for it in the address. */
  async newLesson(starter: Starter, port: MessagePort): Promise<string> {
    return (await beginLesson(STARTERS[starter], jobFrom(port))).origin.key;
  },

  unpushed: (id: string, port: MessagePort): Promise<string[]> => unpushedWork(id, jobFrom(port)),

  listUnpushed: (id: string, port: MessagePort): Promise<Unpushed[]> =>
    listUnpushed(id, jobFrom(port)),

  offerCopy(
    id: string,
    work: Unpushed,
    setting: Surroundings & { author: Identity },
    port: MessagePort,
  ): Promise<Offer> {
    noteRoutes(setting);
    return offerCopy(id, work, setting, jobFrom(port));
  },

  bundleUnpushed(
    id: string,
    work: Unpushed,
    setting: Surroundings & { author: Identity; ticks: Ticks },
    port: MessagePort,
  ): ReturnType<typeof bundleUnpushed> {
    noteRoutes(setting);
    return bundleUnpushed(id, work, setting, jobFrom(port));
  },

  stepsOnlyIn,
  remove: removeRepository,
  tryVersion,
  tryMatrix,

  offerLesson(
    lesson: LessonChoice,
    setting: Surroundings & { author: Identity },
    port: MessagePort,
  ): Promise<Offer> {
    noteRoutes(setting);
    return offerLesson(lesson, setting, jobFrom(port));
  },

  classroomPack(
    title: string,
    lessons: LessonChoice[],
    setting: Surroundings & { author: Identity },
    port: MessagePort,
  ): Promise<ClassroomPack> {
    const job = jobFrom(port);
    noteRoutes(setting);
    const read = (choice: LessonChoice): Promise<ChosenLesson> =>
      chooseLesson(choice, setting, job);
    return exportClassroomPack(title, lessons, { appUrl: setting.appUrl, read }, job);
  },
};

export type Engine = typeof engine;
