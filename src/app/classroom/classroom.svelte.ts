import { ownFile } from '../../base/build.ts';
import type { Listed } from '../../engine/repository-session.ts';
import { listRecords, tutorialOf, type LibraryRecord } from '../../library/records.ts';
import {
  CLASSROOM_FILE,
  editionUrl,
  NO_CLASSROOM,
  type Classroom,
  type Lesson,
} from '../../publish/classroom/format.ts';
import { runtimePath } from '../../run/target.ts';
import type { Address } from '../routing/address.ts';
import { lastPlace, lastRead } from '../routing/places.ts';

/** Packs of formats 1 and 2 named a lesson's file after its contents. */
const OLD_LESSON = /^lessons\/[a-z\d-]+-[\da-f]{8}\.bundle$/;

const appUrl = (): string => new URL('.', location.href).href;

/** The path of an address's file below the app's folder; empty for one that is elsewhere. */
function ownPath(repo: string): string {
  const url = URL.canParse(repo, appUrl()) ? new URL(repo, appUrl()).href : '';
  return url.startsWith(appUrl()) ? url.slice(appUrl().length) : '';
}

const storedRecords = (): Promise<LibraryRecord[]> => listRecords().catch(() => []);

const isAt = ({ address }: Lesson, { url }: LibraryRecord): boolean =>
  ownPath(address.repo) === ownPath(url);

/** A lesson's file is named after its tutorial. */
const isOf = ({ address }: Lesson, record: LibraryRecord): boolean =>
  address.repo.includes(tutorialOf(record));

/** Without its listing, a pack is the plain app. */
async function fetchListing(): Promise<Classroom | null> {
  // A static server does not say how long a browser may keep a file, and the browser then guesses.
  const response = await fetch(ownFile(CLASSROOM_FILE), { cache: 'no-store' }).catch(() => null);
  const listed = (await response?.json().catch(() => null)) as Classroom | null | undefined;
  return listed ? { ...NO_CLASSROOM, ...listed } : null;
}

/** The lessons that this copy of the app came with. */
class OwnClassroom {
  listing = $state.raw(NO_CLASSROOM);
  #loading: Promise<void> | undefined;

  get isPack(): boolean {
    return this.listing.lessons.length > 0;
  }

  /** Whether an address's `repo` is one of the pack's own lessons. */
  has(repo: string): boolean {
    return this.isPack && ownPath(repo).startsWith('lessons/');
  }

  /** A pack has only the runtimes that its lessons need. */
  canRun(runtime: string): boolean {
    return this.listing.runtimes?.includes(runtimePath(runtime)) ?? true;
  }

  load(): Promise<void> {
    this.#loading ??= fetchListing().then((listing) => {
      this.listing = listing ?? NO_CLASSROOM;
      // Earlier packs were dated 2000, so over plain http a browser keeps their start page for years.
      if (this.isPack && !isSecureContext)
        void fetch(appUrl(), { cache: 'reload' }).catch(() => {});
    });
    return this.#loading;
  }

  /** Whether a new pack has been put in this one's place since the page was loaded. */
  async isOutdated(): Promise<boolean> {
    const now = this.isPack ? await fetchListing() : null;
    return now !== null && JSON.stringify(now) !== JSON.stringify(this.listing);
  }

  /** The lesson that an address means, which may be that of an earlier edition. */
  async lessonAt({ repo, title }: Address): Promise<Lesson | undefined> {
    const path = ownPath(repo);
    if (!path.startsWith('lessons/')) return undefined;
    await this.load();
    const { lessons } = this.listing;
    const listed = lessons.find(({ address }) => ownPath(address.repo) === path);
    if (listed) return listed;
    if (OLD_LESSON.test(path)) return lessons.find((lesson) => lesson.title === title);
    const stored = (await storedRecords()).find(({ url }) => ownPath(url) === path);
    return stored && lessons.find((lesson) => isOf(lesson, stored));
  }

  /** What the engine needs in order to bring a lesson up to date. */
  async listed(lesson: Lesson): Promise<Listed | undefined> {
    if (!lesson.edition) return undefined;
    const records = await storedRecords();
    const isLeftOver = (record: LibraryRecord): boolean =>
      ownPath(record.url).startsWith('lessons/') &&
      !this.listing.lessons.some((each) => isOf(each, record) || isAt(each, record));
    // Work that another entry still opens has to stay where it is.
    const inUse = new Set(records.filter((record) => !isLeftOver(record)).map(tutorialOf));
    const earlier = records.filter(
      (record) => !inUse.has(tutorialOf(record)) && lastPlace(record).title === lesson.title,
    );
    const url = new URL(editionUrl(lesson), appUrl()).href;
    return { edition: lesson.edition, url, earlier: earlier.reverse().map(lastRead) };
  }
}

export const classroom = new OwnClassroom();
