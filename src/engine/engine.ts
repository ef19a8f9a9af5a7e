import { proxy, type ProxyMarked } from 'comlink';
import { readHandIn } from '../exercise/hand-in/read-hand-in.ts';
import { sortFiles } from '../exercise/hand-in/sort-files.ts';
import { SERVED_BUNDLE, type PageTarget } from '../git/forge/location.ts';
import type { Range } from '../git/forge/page-range.ts';
import type { Identity } from '../git/raw-commit.ts';
import type { Routes } from '../git/remote/connect.ts';
import type { GivenFile } from '../library/import/given-files.ts';
import { beginLesson, type Beginning } from '../library/lessons.ts';
import { removeRepository } from '../library/library.ts';
import type { Origin } from '../library/records.ts';
import { IMPORTED, parseRepo, SAMPLE_TITLES } from '../library/repo-address.ts';
import { noteRoutes } from '../library/source.ts';
import { listUnpushed, unpushedWork, type Unpushed } from '../library/unpushed-work.ts';
import type { Words } from '../messages/messages.ts';
import { loadAsset } from '../publish/app-files.ts';
import {
  exportClassFile,
  type ClassChoice,
  type LessonChoice,
  type ReadLesson,
  type WrittenClass,
} from '../publish/classroom/write-lessons.ts';
import { exportClassroomPack } from '../publish/classroom/write-pack.ts';
import type { Offer } from '../publish/outgoing/offer.ts';
import { noteSteps, takeAsEdition, type LastRead } from './identity/earlier-editions.ts';
import { importAnything, importHistory, type Imported } from './importing.ts';
import { listedHandIns } from './hand-ins/stored-hand-in.ts';
import { jobFrom } from './job-port.ts';
import { bundleUnpushed, offerCopy } from './keep-copy.ts';
import { openLesson } from './open-lesson.ts';
import { chooseLesson, offerLesson, printSheet, type LessonOutlook } from './packed-lesson.ts';
import { RepositorySession, type Listed } from './repository-session.ts';
import type { TutorialSession } from './tutorial-session.ts';
import { tryMatrix, tryVersion } from './workbench.ts';

export interface Surroundings extends Routes {
  /** The folder that the app is served from. */
  appUrl: string;
}

function originOf(repo: string, appUrl: string): Origin & { target?: PageTarget | null } {
  const location = parseRepo(repo, appUrl);
  if (location) return location;
  const name = SAMPLE_TITLES.get(repo);
  if (name)
    return { kind: 'bundle', url: new URL(repo + SERVED_BUNDLE, appUrl).href, key: repo, name };
  return { kind: 'import', url: '', key: repo, name: repo.slice(IMPORTED.length) };
}

/** All that the page can ask of the worker. */
export const engine = {
  async open(
    { repo, to, from, listed }: { repo: string; listed?: Listed } & Range,
    surroundings: Surroundings,
    port: MessagePort,
  ): Promise<RepositorySession & ProxyMarked> {
    const { target = null, ...origin } = originOf(repo, surroundings.appUrl);
    const revisions = [to || (target?.kind === 'tree' ? target.refAndPath : ''), from];
    return proxy(
      await RepositorySession.open(
        origin,
        { target, revisions, listed },
        surroundings,
        jobFrom(port),
      ),
    );
  },

  import: (files: GivenFile[], port: MessagePort): Promise<Imported> =>
    importAnything(files, jobFrom(port)),

  sortFiles,
  readHandIn,

  importHistory: (files: GivenFile[], port: MessagePort): Promise<string> =>
    importHistory(files, jobFrom(port)),

  /** Returns the new lesson's `repo`, for the address. */
  async newLesson(beginning: Beginning, port: MessagePort): Promise<string> {
    return (await beginLesson(beginning, jobFrom(port))).origin.key;
  },

  unpushed: (id: string, port: MessagePort): Promise<Words[]> => unpushedWork(id, jobFrom(port)),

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
    setting: Surroundings & Parameters<typeof bundleUnpushed>[2],
    port: MessagePort,
  ): ReturnType<typeof bundleUnpushed> {
    noteRoutes(setting);
    return bundleUnpushed(id, work, setting, jobFrom(port));
  },

  takeAsEdition: (id: string, earlier: LastRead, port: MessagePort): Promise<void> =>
    takeAsEdition(id, earlier, jobFrom(port)),

  async noteSteps(entries: LastRead[], port: MessagePort): Promise<void> {
    const job = jobFrom(port);
    for (const entry of entries) await noteSteps(entry, job);
  },

  remove: removeRepository,
  listedHandIns,
  tryVersion,
  tryMatrix,

  async openLesson(
    lesson: LessonChoice,
    setting: Surroundings & { author: Identity },
    port: MessagePort,
  ): Promise<TutorialSession & ProxyMarked> {
    noteRoutes(setting);
    return proxy(await openLesson(lesson, setting, jobFrom(port)));
  },

  offerLesson(
    lesson: LessonChoice,
    setting: Surroundings & { author: Identity },
    port: MessagePort,
  ): Promise<LessonOutlook> {
    noteRoutes(setting);
    return offerLesson(lesson, setting, jobFrom(port));
  },

  /**
   * Writes a class's lessons as a zip. A 'pack' includes the app, and a 'file' has only the
   * lessons.
   */
  writeClass(
    as: 'pack' | 'file',
    choice: ClassChoice,
    setting: Surroundings & { author: Identity },
    port: MessagePort,
  ): Promise<WrittenClass> {
    const job = jobFrom(port);
    noteRoutes(setting);
    const read: ReadLesson = (lesson) => chooseLesson(lesson, setting, job);
    if (as === 'file') return exportClassFile(choice, read, job);
    const load = (path: string): Promise<Response> => loadAsset(setting.appUrl, path, job);
    return exportClassroomPack(choice, { load, read }, job);
  },

  printSheet(
    sheet: Parameters<typeof printSheet>[0],
    setting: Surroundings & { author: Identity },
    port: MessagePort,
  ): Promise<string[]> {
    noteRoutes(setting);
    return printSheet(sheet, setting, jobFrom(port));
  },
};

export type Engine = typeof engine;
