import { toProblem, type Problem } from '../../base/errors.ts';
import { encodePath, linkedPath } from '../../base/paths.ts';
import { SEED } from '../../exercise/attempt.ts';
import type { Aim } from '../../exercise/step-through/opening.ts';
import type { Subject } from '../../exercise/step-through/record-run.ts';
import { addOutput, emptyTranscript, record } from '../../exercise/transcript.ts';
import type { Replay } from '../../run/page/visit/actions.ts';
import type { InputLine, RunEvent, RunFiles, TestOutcome } from '../../run/protocol.ts';
import type { Target } from '../../run/target.ts';
import { PackageLoader } from './packages/package-loader.svelte.ts';
import { Sandbox, type OwnFiles } from './sandbox.ts';

type OnShow = (path: string) => void;

/** A tutorial's stand-in for localStorage. It lasts from step to step, until the reader is left. */
const storages = new WeakMap<OwnFiles, [string, string][]>();
const REFRESH_MS = 30;
/**
 * The most events, such as key presses, that are kept for Step through. It is far more than it can
 * follow.
 */
const MOST_HAPPENINGS = 100_000;

export interface Start {
  target: Target;
  /** The files for a run that begins at `path`. */
  gather(path: string): Promise<RunFiles>;
  /** For a page; the target's own by default. */
  address?: string;
  /** Whether the keyboard should go to it, so that a game can be played at once. */
  focus?: boolean;
  /** Answers that are typed automatically at the program's first questions. */
  input?: readonly InputLine[];
  /** For a page: the clicks and keys that are played automatically. */
  replay?: Replay;
  /** Makes, for each run, a function that adjusts the runner's events before they are shown. */
  retell?(): (event: RunEvent) => RunEvent[];
  /** As `retell`, for Step through. */
  retold?: Subject['retold'];
}

/** What is running in a Result, and what it has said. */
export class ResultRun {
  state = $state<'idle' | 'starting' | 'running' | 'waiting' | 'ended' | 'stopped'>('idle');
  transcript = $state.raw(emptyTranscript());
  problem = $state.raw<Problem | null>(null);
  current = $state.raw<Start | null>(null);
  showsFrame = $state(false);
  /** Set while Step through is open. It records in this sandbox, whose runtime is warm. */
  stepping = $state.raw<{ sandbox: Sandbox; subject: Subject; onshow: OnShow } | null>(null);
  /** False where the code is not to be seen. */
  offersStepping = $state(true);
  /** Called with each file that Step through shows. */
  onshow: OnShow = () => {};
  readonly packages: PackageLoader;
  readonly #own: OwnFiles;
  readonly #title: string | undefined;
  #sandbox: Sandbox | null = null;
  #recorded = emptyTranscript();
  #questions = 0;
  #seed = SEED;
  #typed: InputLine[] = [];
  #happened: string[] = [];
  #refresh: ReturnType<typeof setTimeout> | undefined;

  /** `title` names its frame. */
  constructor(own: OwnFiles, title?: string) {
    this.#title = title;
    this.#own = own;
    this.packages = new PackageLoader(own);
  }

  get isRunning(): boolean {
    return ['starting', 'running', 'waiting'].includes(this.state);
  }

  get canStepThrough(): boolean {
    return this.offersStepping && this.current !== null && this.current.target.kind !== 'page';
  }

  /** The element that the frame goes in. */
  attach = (holder: HTMLElement): (() => void) => {
    const sandbox = new Sandbox(holder, this.#own, this.#title);
    this.#sandbox = sandbox;
    return () => {
      sandbox.close();
      this.packages.reset();
    };
  };

  async start(start: Start): Promise<void> {
    const { target, address = encodePath(target.path), focus = false, replay } = start;
    this.reset();
    this.current = start;
    this.state = 'starting';
    this.showsFrame = target.kind === 'page';
    const isWanted = (): boolean => this.current === start && this.state === 'starting';
    try {
      const files = await start.gather(linkedPath(address) ?? target.path);
      if (!isWanted()) return;
      // To repeat one of Check's trials, use its random seed and empty storage.
      const isTrial = Boolean(replay ?? start.input);
      const storage = (!isTrial && storages.get(this.#own)) || [];
      const seed = isTrial ? SEED : Math.floor(Math.random() * 2 ** 31);
      this.#seed = seed;
      const request = { target, files, address, storage, seed, replay, isUnattended: false };
      const retell = start.retell?.();
      await this.#sandbox?.run(request, (event) => {
        for (const each of retell?.(event) ?? [event]) this.#hear(each, start);
      });
      if (!isWanted()) return;
      this.state = 'running';
      if (focus && target.kind === 'page') this.#sandbox?.focus();
    } catch (error) {
      if (!isWanted()) return;
      this.stop();
      this.problem = toProblem(error);
    }
  }

  /**
   * Opens this run in Step through, with the same random seed, answers and keys: at its error, or
   * at one of its tests.
   */
  stepThrough({ test, ...latest }: { test?: TestOutcome } & Partial<Start> = {}): void {
    if (!this.current) return;
    const { target, gather, retold } = { ...this.current, ...latest };
    let aim: Aim = { kind: this.#recorded.troubles.length > 0 ? 'error' : 'start' };
    if (test) aim = { kind: 'result', path: target.path, from: 1 };
    const again = { target, seed: this.#seed, input: [...this.#typed], test: test?.name };
    this.openStepper({ ...again, happened: [...this.#happened], aim, gather, retold });
  }

  openStepper(subject: Subject): void {
    if (this.isRunning) this.stop();
    if (this.#sandbox) this.stepping = { sandbox: this.#sandbox, subject, onshow: this.onshow };
  }

  answer(line: InputLine): void {
    this.#typed.push(line);
    if (line !== null) addOutput(this.#recorded, `${line}\n`, 'typed');
    this.#show();
    this.state = 'running';
    this.#sandbox?.answer(line);
  }

  stop(): void {
    this.#sandbox?.stop();
    this.packages.reset();
    this.state = 'stopped';
    if (this.current?.target.kind === 'page') this.showsFrame = false;
  }

  reset(): void {
    this.#sandbox?.stop();
    this.packages.reset();
    this.#recorded = emptyTranscript();
    this.#questions = 0;
    this.#typed = [];
    this.#happened = [];
    this.stepping = null;
    this.#show();
    this.current = null;
    this.problem = null;
    this.showsFrame = false;
    this.state = 'idle';
  }

  #hear(event: RunEvent, start: Start): void {
    if (event.kind === 'happened') {
      if (this.#happened.length < MOST_HAPPENINGS) this.#happened.push(event.json);
      return;
    }
    record(this.#recorded, event);
    if (event.kind === 'storage' && !start.replay) storages.set(this.#own, event.entries);
    if (event.kind === 'input') {
      const line = start.input?.[this.#questions++];
      if (line !== undefined) return this.answer(line);
      this.state = 'waiting';
    }
    if (event.kind === 'end') this.state = 'ended';
    if (event.kind === 'cannot-run') this.showsFrame = false;
    if (event.kind === 'packages' && start.target.runner === 'project')
      this.packages.request({
        ...event,
        supply: (loaded) => this.#sandbox?.supply(loaded),
        restart: () => void this.start({ ...start }),
      });
    if (event.kind === 'display') {
      this.showsFrame = true;
      if (start.focus) requestAnimationFrame(() => this.#sandbox?.focus());
    }
    if (event.kind === 'navigate' && linkedPath(event.address)) {
      // A game that reloads itself must not take the keys from an editor.
      const focus = document.activeElement instanceof HTMLIFrameElement;
      void this.start({ ...start, address: event.address, focus, replay: undefined });
    } else if (event.kind === 'input' || event.kind === 'end') {
      this.#show();
    } else {
      // Drawing each of thousands of lines by itself would stall the page.
      this.#refresh ??= setTimeout(() => this.#show(), REFRESH_MS);
    }
  }

  #show(): void {
    clearTimeout(this.#refresh);
    this.#refresh = undefined;
    this.transcript = structuredClone(this.#recorded);
  }
}
