// The steps that add or remove a text, as `git log -S` finds them.
import { utf8 } from '../../base/bytes.ts';
import { decode, isBinary, markedEncoding } from '../../base/encodings.ts';
import { Job } from '../../base/job.ts';
import { pairRenames } from '../../diff/renames.ts';
import { diffTrees, type Change } from '../../diff/tree-diff.ts';
import { readEncoded } from '../../git/file-text.ts';
import { prefetchFiles, type TreeFile } from '../../git/files.ts';
import { isMarkdown, withoutChecks } from '../../outline/check-blocks.ts';
import { hidesChanges, showsAsDiff, type NumberedStep } from '../../outline/outline.ts';
import type { CodeHit, CodeHits } from '../../outline/search.ts';
import { BATCH, prefetchTrees, type Lineage, type State } from './lineage.ts';

/** The page then gets what there is, and asks for more only if the text is still wanted. */
const TURN_MS = 50;

type Searched = State & { step: NumberedStep };

/** Counts one text in files, each file once. */
type Counter = (file: TreeFile | null) => Promise<number>;

export class CodeSearch {
  readonly #lineage: Lineage;
  /** In reading order. As in git, a merge is left out: its steps made its changes. */
  readonly #searched: Searched[];
  readonly #skipsSolutions: boolean;
  readonly #changes = new Map<State, Change[]>();
  #counting?: { text: string; count: Counter };

  constructor(lineage: Lineage) {
    this.#lineage = lineage;
    const own = [...lineage.stateOf]
      .filter(([number, { step, parents }]) => step?.number === number && parents.length === 1)
      .map(([, state]) => state as Searched);
    this.#searched = own.filter(({ step }) => !hidesChanges(step));
    this.#skipsSolutions = this.#searched.length < own.length;
  }

  /** `from` is 0, or the `next` of an earlier answer. The first hit comes back at once. */
  async find(text: string, from: number): Promise<CodeHits> {
    if (this.#counting?.text !== text) this.#counting = { text, count: this.#counter(text) };
    const { count } = this.#counting;
    const job = new Job();
    const deadline = performance.now() + TURN_MS;
    const hits: CodeHit[] = [];
    let next = from;
    for (const state of this.#searched.slice(from)) {
      if (next % BATCH === 0) await this.#prefetch(this.#searched.slice(next, next + BATCH));
      hits.push(...(await this.#hitsIn(state, count, job)));
      next++;
      if (performance.now() > deadline || (from === 0 && hits.length > 0)) break;
    }
    const isDone = next === this.#searched.length;
    return { hits, next: isDone ? null : next, skipsSolutions: this.#skipsSolutions };
  }

  async #hitsIn(state: Searched, count: Counter, job: Job): Promise<CodeHit[]> {
    const { number, folder } = state.step;
    let changes = await this.#changesOf(state);
    // Looking for renames is slow, and only matters where a file with the text comes or goes.
    let mayBeRenamed = false;
    for (const { before, after } of changes) {
      const times = (await count(before)) + (await count(after));
      if (times > 0 && !(before && after)) mayBeRenamed = true;
      await job.step();
    }
    if (mayBeRenamed)
      changes = await pairRenames(this.#lineage.objects, changes, { isNextLesson: !!folder });
    const hits: CodeHit[] = [];
    for (const { path, before, after } of changes) {
      const gained = (await count(after)) - (await count(before));
      if (gained !== 0) hits.push({ number, path, isAdded: gained > 0 });
    }
    return hits;
  }

  async #changesOf(state: Searched): Promise<Change[]> {
    const known = this.#changes.get(state);
    if (known) return known;
    const { tree, parents, step } = state;
    const all = await diffTrees(this.#lineage.objects, parents[0]?.tree ?? tree, tree);
    const changes = all.filter(({ path }) => showsAsDiff(step, path));
    this.#changes.set(state, changes);
    return changes;
  }

  async #prefetch(states: readonly Searched[]): Promise<void> {
    const { objects } = this.#lineage;
    if (!objects.isPartial) return;
    await prefetchTrees(objects, states);
    const changes: Change[][] = [];
    for (const state of states) changes.push(await this.#changesOf(state));
    await prefetchFiles(
      objects,
      changes.flat().flatMap(({ before, after }) => [before, after]),
    );
  }

  #counter(text: string): Counter {
    const wanted = utf8(text);
    const counts = new Map<string, number>();
    return async (file) => {
      if (!file || file.kind === 'submodule') return 0;
      const key = isMarkdown(file.path) ? `${file.id}.md` : file.id;
      const count = counts.get(key) ?? (await this.#countIn(file, text, wanted));
      counts.set(key, count);
      return count;
    };
  }

  async #countIn(file: TreeFile, text: string, wanted: Uint8Array): Promise<number> {
    const { objects } = this.#lineage;
    const bytes = await objects.blob(file.id);
    // Decoding is most of the work, and ASCII has the same bytes in every encoding but UTF-16.
    const isAscii = wanted.length === text.length && !markedEncoding(bytes);
    if (isBinary(bytes) || (isAscii && !isMarkdown(file.path))) return timesIn(bytes, wanted);
    const whole = decode(await readEncoded(objects, file));
    return (isMarkdown(file.path) ? withoutChecks(whole) : whole).split(text).length - 1;
  }
}

/** As in git, matches do not overlap. */
function timesIn(bytes: Uint8Array, wanted: Uint8Array): number {
  const [first = -1] = wanted;
  let times = 0;
  let at = bytes.indexOf(first);
  while (at !== -1) {
    let matched = 1;
    while (matched < wanted.length && bytes[at + matched] === wanted[matched]) matched++;
    const isMatch = matched === wanted.length;
    if (isMatch) times++;
    at = bytes.indexOf(first, at + (isMatch ? matched : 1));
  }
  return times;
}
