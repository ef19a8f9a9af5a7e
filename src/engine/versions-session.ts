import { Job } from '../base/job.ts';
import { rangeOfPage, type Range } from '../git/forge/page-range.ts';
import { ancestors } from '../git/history.ts';
import { OverlayStore } from '../git/overlay-store.ts';
import { namedRefs } from '../git/refs.ts';
import type { Repository } from '../git/repository.ts';
import { defaultRevision, resolveRevision } from '../git/revision.ts';
import { readTags } from '../git/tags.ts';
import { compareOutlines, type StepDifference } from '../outline/compare-outlines.ts';
import { editionGroups, type EditionGroup } from '../outline/editions.ts';
import { startingRef, summariseRef } from '../outline/ref-summary.ts';
import { chooseRange, homeSyntax, type ChosenRange } from '../outline/releases/range-choice.ts';
import { releaseLines, type ReleaseLine } from '../outline/releases/release-lines.ts';
import type { Release } from '../outline/releases/tag-run.ts';
import {
  readVersions,
  type TagVersions,
  type VersionChoice,
} from '../outline/releases/tag-versions.ts';
import { readSelection, type Selected } from '../outline/selection.ts';
import { plainTitle } from '../render/markdown.ts';
import { isPreRelease, series } from '../version/index.ts';
import { jobFrom } from './job-port.ts';

export interface TimelineEntry {
  name: string;
  time: number;
  isPreRelease: boolean;
  series: string;
}

export interface Timeline extends Omit<TagVersions, 'releases'> {
  entries: TimelineEntry[];
  editions: EditionGroup[];
  /** The default branch, which a forge's page address may not lead to. */
  mainLine: string;
}

export interface RangeMatch extends ChosenRange {
  lines: ReleaseLine[];
}

export interface EditionComparison {
  older: Range;
  newer: Range;
  differences: StepDifference[];
}

/** Past this many versions in one major series, its minor series are shown instead. */
const LONG_SERIES = 12;
const MOST_EDITION_GROUPS = 20;

/** What the Versions view asks of a repository. */
export class VersionsSession {
  readonly #repository: Repository;
  #releases: Release[] = [];

  constructor(repository: Repository) {
    this.#repository = repository;
  }

  async timeline(choice: VersionChoice, port: MessagePort): Promise<Timeline> {
    const job = jobFrom(port);
    const { releases, ...found } = readVersions(await readTags(this.#repository, job), choice);
    this.#releases = releases;
    return {
      ...found,
      entries: timelineEntries(releases),
      editions: await this.#editions(job),
      mainLine: defaultRevision(this.#repository),
    };
  }

  /** Against the releases of the last timeline. */
  async match(text: string, asked: string): Promise<RangeMatch> {
    const { objects } = this.#repository;
    const tip = await resolveRevision(this.#repository, defaultRevision(this.#repository));
    const { tree } = await objects.commit(tip);
    const range = chooseRange(text, this.#releases, {
      asked,
      home: await homeSyntax(objects, tree),
    });
    const names = new Set(range.matching);
    const matching = this.#releases.filter(({ name }) => names.has(name));
    return { ...range, lines: await releaseLines(objects, tip, matching, new Job()) };
  }

  /** Where the older is on another line, the story starts where the two parted. */
  between(base: string, head: string, port: MessagePort): Promise<Range> {
    return rangeOfPage(this.#repository, { kind: 'compare', base, head }, jobFrom(port));
  }

  async compareEditions(
    olderName: string,
    newerName: string,
    port: MessagePort,
  ): Promise<EditionComparison> {
    const job = jobFrom(port);
    const older = await this.#readEdition(olderName, job);
    const newer = await this.#readEdition(newerName, job);
    const madeUp = [older, newer].flatMap(({ evidence }) => [...evidence.overlay.added]);
    const differences = await compareOutlines(
      new OverlayStore(this.#repository, madeUp),
      older.outline,
      newer.outline,
      job,
    );
    return {
      older: older.range,
      newer: newer.range,
      differences: differences.map((each) => ({ ...each, title: plainTitle(each.title) })),
    };
  }

  async #readEdition(to: string, job: Job): Promise<Selected> {
    const repository = this.#repository;
    const summary = await summariseRef(
      repository,
      { from: await startingRef(repository), to },
      job,
    );
    const range = { from: summary?.from ?? '', to };
    // Two editions have different tags, which are no difference in the tutorial.
    const structure = summary?.structure === 'releases' ? 'merges' : undefined;
    return readSelection(repository, { ...range, structure }, null, job);
  }

  async #editions(job: Job): Promise<EditionGroup[]> {
    const candidates = editionGroups(namedRefs(this.#repository.refs));
    const groups: EditionGroup[] = [];
    for (const group of candidates.slice(0, MOST_EDITION_GROUPS)) {
      if (await this.#areEditions(group, job)) groups.push(group);
    }
    return groups;
  }

  /** Tags that follow one another along one history are releases, not editions. */
  async #areEditions({ editions }: EditionGroup, job: Job): Promise<boolean> {
    const { objects } = this.#repository;
    const newest = await objects.peel(editions[0]?.id ?? '');
    const oldest = await objects.peel(editions.at(-1)?.id ?? '');
    if (!newest || !oldest) return false;
    if (editions.some(({ kind }) => kind !== 'tag')) return true;
    return !(await ancestors(objects, newest, job)).has(oldest);
  }
}

function timelineEntries(releases: readonly Release[]): TimelineEntry[] {
  const sizes = new Map<string, number>();
  for (const { version } of releases) {
    const major = series(version, 'major');
    sizes.set(major, (sizes.get(major) ?? 0) + 1);
  }
  return releases.map(({ name, time, version }) => {
    const size = sizes.get(series(version, 'major')) ?? 0;
    const level = size > LONG_SERIES && version.scheme !== 'calver' ? 'minor' : 'major';
    return { name, time, isPreRelease: isPreRelease(version), series: series(version, level) };
  });
}
