/* eslint-disable svelte/prefer-svelte-reactivity -- These sets and maps are replaced, never changed once shown. */
import { toProblem, type Problem } from '../../base/errors.ts';
import { ownerOf, setAsideWork, type SetAside, type Steps } from '../../exercise/stored-work.ts';
import { migrate } from '../../library/page/migrate.ts';
import { onChangeElsewhere } from '../../library/tabs.ts';
import { readTicks, writeTicks } from '../../library/ticks.ts';
import type { TutorialSource } from '../../render/tutorial.ts';
import { withTick, type Ticked } from './done-steps.ts';

/** A learner's ticks in one tutorial, and the work that none of its steps opens. */
export class Progress {
  ticked = $state.raw<Ticked>(new Set());
  setAside = $state.raw<SetAside[]>([]);
  /** False once the browser has refused to store a tick. */
  areKept = $state(true);
  /** Why earlier work could not be brought over. It stays where it is, for the next try. */
  problem = $state.raw<Problem | null>(null);
  /** Resolves once the work is stored as this version looks for it. */
  readonly ready: Promise<void>;
  readonly #source: TutorialSource;
  readonly #steps: Steps;
  /** Changes to ticks that are on their way to storage, or that it has refused. */
  #unstored: ReadonlyMap<string, boolean>[] = [];

  constructor(source: TutorialSource, steps: Steps) {
    this.#steps = steps;
    this.#source = source;
    this.ready = this.#prepare();
  }

  /** Follows other tabs, until the returned function is called. */
  watch(): () => void {
    const load = (): void => void this.#load();
    load();
    addEventListener('focus', load);
    const stop = onChangeElsewhere({ kind: 'ticks', id: this.#source.tutorial }, load);
    return () => {
      stop();
      removeEventListener('focus', load);
    };
  }

  tick(number: string, isDone: boolean): void {
    void this.#keep(withTick(this.#source.contents, this.ticked, number, isDone));
  }

  clear(): void {
    const own = new Set(this.#source.contents.map(({ id }) => id));
    void this.#keep(new Set([...this.ticked].filter((id) => !own.has(id))));
  }

  async #prepare(): Promise<void> {
    try {
      await this.#source.registered;
      await migrate(this.#source);
    } catch (error) {
      const problem = toProblem(error);
      // Where nothing can be stored, there is nothing to bring over.
      if (problem.code !== 'storage-blocked') this.problem = problem;
    }
  }

  async #load(): Promise<void> {
    await this.ready;
    // One that is written meanwhile may be stored too late to be read.
    const before = this.#unstored;
    const ticked = await readTicks(ownerOf(this.#steps)).catch(() => new Set(this.ticked));
    for (const changes of [...before, ...this.#unstored]) {
      for (const [id, isDone] of changes) ticked[isDone ? 'add' : 'delete'](id);
    }
    this.ticked = ticked;
    this.setAside = await setAsideWork(this.#steps).catch(() => this.setAside);
  }

  async #keep(ticked: Ticked): Promise<void> {
    const changed = [...this.ticked, ...ticked].filter(
      (id) => this.ticked.has(id) !== ticked.has(id),
    );
    this.ticked = ticked;
    this.#unstored = [...this.#unstored, new Map(changed.map((id) => [id, ticked.has(id)]))];
    const written = this.#unstored;
    try {
      await writeTicks(ownerOf(this.#steps), new Map(written.flatMap((changes) => [...changes])));
      this.#unstored = this.#unstored.filter((changes) => !written.includes(changes));
      this.areKept = true;
    } catch {
      this.areKept = false;
    }
  }
}
