import { ownFile } from '../../base/build.ts';
import type { Listed } from '../../engine/repository-session.ts';
import { listRecords } from '../../library/records.ts';
import {
  CLASSROOM_FILE,
  editionUrl,
  NO_CLASSROOM,
  type Classroom,
  type Lesson,
} from '../../publish/classroom/format.ts';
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

  load(): Promise<void> {
    this.#loading ??= fetchListing().then((listing) => {
      this.listing = listing ?? NO_CLASSROOM;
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
    return listed ?? lessons.find((lesson) => OLD_LESSON.test(path) && lesson.title === title);
  }

  /** What the engine needs in order to bring a lesson up to date. */
  async listed(lesson: Lesson): Promise<Listed | undefined> {
    if (!lesson.edition) return undefined;
    const records = await listRecords().catch(() => []);
    const earlier = records.filter(
      (record) =>
        OLD_LESSON.test(ownPath(record.url)) &&
        !record.tutorial &&
        lastPlace(record).title === lesson.title,
    );
    const url = new URL(editionUrl(lesson), appUrl()).href;
    return { edition: lesson.edition, url, earlier: earlier.reverse().map(lastRead) };
  }
}

export const classroom = new OwnClassroom();
