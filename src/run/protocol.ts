// A result runs two frames deep:
//
//   reader ─► site/result.html ─► sandboxed srcdoc frame ─► a runner, and its workers
//
// The inner frame has an opaque origin, so it cannot reach the app's storage. The outer one is a
// page of its own so that the inner frame does not inherit the reader's Content Security Policy.
// A sandbox bypasses the service worker, so the reader sends it even the runner's own code.
import type { Words } from '../messages/messages.ts';
import type { LoadedPackages, WantedPackage } from './packages/wanted.ts';
import type { Probe } from './page/observation.ts';
import type { Replay } from './page/visit/actions.ts';
import type { Target } from './target.ts';

export type RunFiles = [path: string, content: Uint8Array][];

export interface RunRequest {
  target: Target;
  files: RunFiles;
  /** For a page: the one to show, with any query and fragment. */
  address: string;
  /** What the tutorial's page has put in `localStorage` so far. */
  storage: [string, string][];
  /** Two runs of a program with one seed draw the same random numbers. */
  seed: number;
  /** Nobody is watching: there is no need to wait, to animate, or to listen for keys. */
  isUnattended: boolean;
  /** Tests that are marked to be skipped run too. */
  runsSkipped?: boolean;
  /** What an unattended page is to note of itself. */
  probe?: Probe;
  replay?: Replay;
  /** An unattended program is recorded, for Step through. */
  record?: RecordRequest;
  phrases?: Phrases;
}

/** What the sandbox itself shows. It has no catalogue, so the page says these for it. */
export interface Phrases {
  page: string;
  drawing: string;
  anyKey: string;
  /** Asked of a page that opens one dialog after another. */
  goOn: string;
}

export interface RecordRequest {
  /** Its answers. The recording ends at a question that has none. */
  input: InputLine[];
  /** The keys, clicks, timers and clock readings of a Python run that was watched, each as it was reported. */
  happened?: string[];
  /** Only this test is recorded. */
  test?: string;
  /** A run that is too long to record goes on, so that its moments can be counted. */
  seeksEnd?: boolean;
  /** How many moments are passed over first. */
  skip?: number;
}

export interface Drawing {
  /** Equal for two that look alike, and `shape` for two that differ only in colours and widths. */
  digest: string;
  shape: string;
  /** The `shape` that it would have if every left turn were a right turn. */
  flipped: string;
  /** The length of all its lines. */
  ink: number;
  colours: string[];
  /** A small PNG, as a `data:` address. */
  picture?: string;
}

/** In the step's own files. Lines count from 1. */
export interface Place {
  path?: string;
  line?: number;
}

export interface TestOutcome extends Place {
  /** The same from run to run, with the names of its groups. */
  name: string;
  outcome: 'passed' | 'failed' | 'skipped';
  message?: Words;
  /** It is skipped because it cannot run here, so it might have failed. */
  isUnsupported?: boolean;
}

/** Sent outwards. A stranger's script can send these, so they are checked and shown as text. */
export type RunEvent =
  | { kind: 'output'; text: string; isError?: boolean }
  /** It printed too much, and the rest is dropped. */
  | { kind: 'flooded' }
  /** It waits for a line. Any prompt has been sent as output. */
  | { kind: 'input' }
  /** A string is the language's own, such as "NameError: name 'x' is not defined", as `trace` is. */
  | ({ kind: 'error'; message: Words; trace?: string } & Place)
  | ({ kind: 'test' } & TestOutcome)
  /** A program has begun to draw in the frame. */
  | { kind: 'display' }
  /** A Python program has been given a key, a click, a timer or the time. Only its runner reads `json`. */
  | { kind: 'happened'; json: string }
  /** These two are sent before the end of an unattended run. */
  | ({ kind: 'drawn' } & Drawing)
  | { kind: 'observed'; json: string }
  /** A `Recording`, which holds the run's output too. */
  | { kind: 'recorded'; json: string }
  /** It needs what a browser cannot give. `atHome` is the command that runs it on a computer. */
  | { kind: 'cannot-run'; message: Words; atHome?: string }
  /** Something that the user should know, in a sentence. */
  | { kind: 'note'; message: Words }
  /** A project waits for `wanted`. It may `import()` those in `later`, and will then ask again. */
  | { kind: 'packages'; wanted: WantedPackage[]; later: WantedPackage[] }
  /** The place is where it is asked for. `reason` says more than that the file is not there. */
  | ({ kind: 'missing'; address: string; reason?: Words } & Place)
  | { kind: 'navigate'; address: string }
  | { kind: 'storage'; entries: [string, string][] }
  /** The last event of a program or of tests, also after an error. A page never ends. */
  | { kind: 'end' };

/** What a runner is given in the sandbox. */
export interface RunnerHost {
  tell(event: RunEvent): void;
  /** The text of one of the target's runtimes. */
  runtime(name: string): string;
  /** Another runner among the target's runtimes. */
  runner(name: string): Runner;
}

/** Null when there will be no more. */
export type InputLine = string | null;

export interface Running {
  /** The answer to an `input` event. */
  answer(line: InputLine): void;
  /** The answer to a `packages` event. */
  supply?(packages: LoadedPackages): void;
  stop(): void;
}

/**
 * The default export of a runner's runtime. A page takes over its frame, and is stopped by removing
 * that. A program's frame is used again, so its runner may keep things warm; it has to run a
 * stranger's code in a worker.
 */
export interface Runner {
  (request: RunRequest, host: RunnerHost): Running | undefined;
  /** Called in a frame that is prepared ahead, since code is slowest the first time that it runs. */
  warmUp?(): void;
}

/** By name, in UTF-8, since bytes can be moved between frames where a string is copied. */
export type RuntimeTexts = Record<string, Uint8Array>;

/** Sent inwards. `runtimes` has those that this frame has not been sent yet. */
export type Order =
  | { kind: 'run'; run: number; request: RunRequest; runtimes: RuntimeTexts }
  /** Evaluates these ahead of a run, and reports `ready` again. */
  | { kind: 'prepare'; runtimes: RuntimeTexts }
  | { kind: 'answer'; line: InputLine }
  | { kind: 'packages'; packages: LoadedPackages }
  | { kind: 'focus' }
  | { kind: 'stop' };

export type Report = { kind: 'ready' } | { kind: 'event'; run: number; event: RunEvent };

/** The step's files seem to live here. No browser would ask the network for this scheme. */
export const ROOT = 'step://files/';
