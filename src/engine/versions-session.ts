import type { Job } from '../base/job.ts';
import { rangeOfPage, type Range } from '../git/forge/page-range.ts';
import { ancestors } from '../git/history.ts';
import { namedRefs } from '../git/refs.ts';
import type { Repository } from '../git/repository.ts';
import { defaultRevision, resolveRevision } from '../git/revision.ts';
import { readTags } from '../git/tags.ts';
import { compareOutlines, type StepDifference } from '../outline/compare-outlines.ts';
import { editionGroups, type EditionGroup } from '../outline/editions.ts';
import { startingRef, summariseRef } from '../outline/ref-summary.ts';
import { chooseRange, homeSyntax, type ChosenRange } from '../outline/releases/range-choice.ts';
import {
  readVersions,
  type Release,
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
}

export interface EditionComparison {
  older: Range;
  newer: Range;
  differences: StepDifference[];
}

/** Past this many versions in one major series, its minor series are shown instead. */
const LONG_SERIES = 12;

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
    const sizes = new Map<string, number>();
    for (const { version } of releases)
      sizes.set(series(version, 'major'), (sizes.get(series(version, 'major')) ?? 0) + 1);
    const entries = releases.map(({ name, time, version }) => {
      const major = series(version, 'major');
      const isLong = version.scheme !== 'calver' && (sizes.get(major) ?? 0) > LONG_SERIES;
      return {
        name,
        time,
        isPreRelease: isPreRelease(version),
        series: isLong ? series(version, 'minor') : major,
      };
    });
    return { ...found, entries, editions: await this.#editions(job) };
  }

  /** Against the releases of the last timeline. */
  async match(text: string, asked: string): Promise<ChosenRange> {
    const { objects } = this.#repository;
    const { tree } = await objects.commit(
      await resolveRevision(this.#repository, defaultRevision(this.#repository)),
    );
    return chooseRange(text, this.#releases, { asked, home: await homeSyntax(objects, tree) });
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
    const repository = this.#repository;
    const read = async (to: string): Promise<Selected> => {
      const { from = '' } =
        (await summariseRef(repository, { from: await startingRef(repository), to }, job)) ?? {};
      return readSelection(repository, { from, to, passOver: 'releases' }, null, job);
    };
    const [older, newer] = [await read(olderName), await read(newerName)];
    const differences = await compareOutlines(
      repository.objects,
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

  /** Tags that follow one another along one history are releases, not editions. */
  async #editions(job: Job): Promise<EditionGroup[]> {
    const { objects, refs } = this.#repository;
    const groups: EditionGroup[] = [];
    for (const group of editionGroups(namedRefs(refs)).slice(0, 20)) {
      const [newest, oldest] = await Promise.all(
        [0, -1].map((at) => objects.peel(group.editions.at(at)?.id ?? '')),
      );
      const areTags = group.editions.every(({ kind }) => kind === 'tag');
      if (newest && oldest && !(areTags && (await ancestors(objects, newest, job)).has(oldest)))
        groups.push(group);
    }
    return groups;
  }
}
