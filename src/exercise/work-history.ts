// One tab's view of a learner's versions of one step.
import { randomId } from '../base/digest.ts';
import {
  deleteVersions,
  hasEdits,
  hasSeenSolution,
  latestFirst,
  readVersions,
  SIGHT_ONLY,
  wasShownElsewhere,
  writeVersion,
  type Edits,
  type Version,
  type WorkKey,
} from '../library/work.ts';

/** Typing goes into one version for this long. */
const RUN_MS = 2 * 60 * 1000;
/** How many intermediate versions of typing are kept (see `isStage`). Other versions are all kept. */
const MOST_STAGES = 30;
/** Deleting this many characters at once begins a new version, so that they can be recovered. */
const LARGE_DELETION = 40;

const sizeOf = (edits: Edits): number =>
  Object.values(edits).reduce((size, text) => size + text.length, 0);

export class WorkHistory {
  /** The latest first. */
  versions: readonly Version[] = [];
  readonly #key: WorkKey;
  readonly #title: string;
  /** The version that this tab is typing into. */
  #run: { id: string; began: number } | null = null;

  constructor(key: WorkKey, title: string) {
    this.#key = key;
    this.#title = title;
  }

  /** Takes in what other tabs have stored. What this one has written meanwhile stays. */
  async load(): Promise<void> {
    const stored = await readVersions(this.#key);
    const all = new Map<string, Version>();
    for (const version of [...this.versions, ...stored]) {
      if (version.saved > (all.get(version.id)?.saved ?? -1)) all.set(version.id, version);
    }
    this.versions = latestFirst([...all.values()]);
  }

  // Each change below shows in `versions` at once, and is stored when its promise resolves.

  type(edits: Edits): Promise<void> {
    const [latest] = this.versions;
    const run = this.#run;
    const isRunning = latest && run?.id === latest.id && Date.now() - run.began < RUN_MS;
    if (isRunning && sizeOf(latest.edits) - sizeOf(edits) < LARGE_DELETION)
      return this.#put({ ...latest, edits, saved: this.#now() });
    const version = this.#next({
      edits,
      cause: 'typed',
      sawElsewhere: wasShownElsewhere(this.versions),
    });
    this.#run = { id: version.id, began: Date.now() };
    return this.#put(version).then(() => this.#prune());
  }

  /** For Reset, going on from the step before, and going back to an earlier version. */
  replace({ edits, isPassed = false }: { edits: Edits; isPassed?: boolean }): Promise<void> {
    const [latest] = this.versions;
    const undo = [...(latest?.undo ?? []), latest?.id ?? ''];
    return this.#put(this.#next({ edits, isPassed, cause: 'replaced', undo }));
  }

  /** Undoes the last `replace`. Anything typed since is not lost: the next Undo brings it back. */
  undo(): Promise<void> {
    const [latest] = this.versions;
    if (!latest) return Promise.resolve();
    const { edits = {}, isPassed = false } =
      this.versions.find(({ id }) => id === latest.undo.at(-1)) ?? {};
    const hasTyped = latest.cause === 'typed' && hasEdits(latest);
    const undo = [...latest.undo.slice(0, -1), ...(hasTyped ? [latest.id] : [])];
    return this.#put(this.#next({ edits, isPassed, cause: 'replaced', undo }));
  }

  /** Marks the latest version as passed. Further typing begins a new version, so this one is kept. */
  notePassed(): Promise<void> {
    const [latest] = this.versions;
    if (latest?.isPassed) return Promise.resolve();
    const isOwn = latest && latest.id === this.#run?.id;
    this.#run = null;
    if (isOwn) return this.#put({ ...latest, isPassed: true, saved: this.#now() });
    const { edits = {}, cause = 'typed' } = latest ?? {};
    return this.#put(this.#next({ edits, isPassed: true, cause }));
  }

  /** Records that the learner saw the solution. Nothing clears this, not even Reset. */
  noteSolutionSeen(): Promise<void> {
    if (this.versions[0]?.sawSolution) return Promise.resolve();
    const { edits = {}, isPassed = false, cause = 'typed' } = this.versions[0] ?? {};
    return this.#put(this.#next({ edits, isPassed, cause, sawSolution: true }));
  }

  /** Records that the answer was shown unasked. Only code typed afterwards counts as having seen it. */
  noteAnswerShown(): Promise<void> {
    if (isPastSights(this.versions)) return Promise.resolve();
    const [latest] = this.versions;
    const { edits = {}, cause = 'typed' } = latest ?? {};
    const id = latest ? randomId() : SIGHT_ONLY;
    return this.#put(this.#next({ id, edits, cause, wasShown: true }));
  }

  #next(fields: Pick<Version, 'edits' | 'cause'> & Partial<Version>): Version {
    const [latest] = this.versions;
    return {
      id: randomId(),
      isPassed: false,
      sawSolution: hasSeenSolution(this.versions),
      saved: this.#now(),
      buildsOn: latest?.saved ?? 0,
      undo: latest?.undo ?? [],
      title: this.#title,
      ...fields,
    };
  }

  /** The time, but always after the latest version's, since a school computer's clock may go back. */
  #now(): number {
    return Math.max(Date.now(), (this.versions[0]?.saved ?? 0) + 1);
  }

  #put(version: Version): Promise<void> {
    this.versions = [version, ...this.versions.filter(({ id }) => id !== version.id)];
    return writeVersion(this.#key, version);
  }

  async #prune(): Promise<void> {
    const surplus = this.versions.filter(isStage).slice(MOST_STAGES);
    if (surplus.length === 0) return;
    this.versions = this.versions.filter((version) => !surplus.includes(version));
    await deleteVersions(this.#key, surplus);
  }
}

/** Whether the learner has passed or seen the answer, so that showing it again need not be recorded. */
export function isPastSights(versions: readonly Version[]): boolean {
  const hasPassed = versions.some(({ isPassed }) => isPassed);
  return hasPassed || hasSeenSolution(versions) || wasShownElsewhere(versions);
}

/**
 * Whether a version is only an intermediate one: typing went on from it, and kept over half of its
 * length.
 */
function isStage(version: Version, index: number, all: readonly Version[]): boolean {
  const next = all[index - 1];
  if (!next || version.cause !== 'typed' || version.isPassed) return false;
  const isCarriedOn = next.cause === 'typed' && next.buildsOn >= version.saved;
  return isCarriedOn && sizeOf(next.edits) * 2 > sizeOf(version.edits);
}

/** Whether the latest version was written without sight of the one before it, in another tab. */
export function hasClash([latest, before]: readonly Version[]): boolean {
  if (!latest || !before || latest.buildsOn >= before.saved) return false;
  return hasEdits(before) && JSON.stringify(before.edits) !== JSON.stringify(latest.edits);
}

/** When the current code was written. Checking it, or looking at the solution, does not change this. */
export function writtenAt(versions: readonly Version[]): number {
  const text = JSON.stringify(versions[0]?.edits);
  const other = versions.findIndex(({ edits }) => JSON.stringify(edits) !== text);
  return versions.at(other === -1 ? -1 : other - 1)?.saved ?? 0;
}

/** Those that a learner could want back: each text once, and not the one that they have now. */
export function earlierVersions(versions: readonly Version[]): Version[] {
  const seen = new Set([JSON.stringify(versions[0]?.edits)]);
  const earlier: Version[] = [];
  for (const version of versions.filter(hasEdits)) {
    const text = JSON.stringify(version.edits);
    if (!seen.has(text)) earlier.push(version);
    seen.add(text);
  }
  return earlier;
}
