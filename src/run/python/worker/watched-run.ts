// What came from outside in a run that is watched, so that Step through can repeat it. The page
// keeps each entry as text, and gives them all back with the request to record.
import { concatBytes, toHex } from '../../../base/bytes.ts';
import { sha1Now } from '../../../base/digest.ts';
import type { RunRequest } from '../../protocol.ts';
import type { FromWorker } from '../messages.ts';
import type { Happening } from '../turtle/commands.ts';

type Entry = { turn: number; happening: Happening } | { code: string; time: number };

/** A loop may do nothing but read the clock. */
const MOST_READINGS = 10_000;

export class WatchedRun {
  readonly #request: RunRequest;
  readonly #post: (message: FromWorker) => void;
  readonly #entries: Entry[];
  #readings = 0;
  #digest?: string;

  constructor(request: RunRequest, post: (message: FromWorker) => void) {
    this.#request = request;
    this.#post = post;
    this.#entries = request.record?.happened?.map((json) => JSON.parse(json)) ?? [];
  }

  /** By the turn of the event loop in which each was handled. */
  happenings(): Map<number, Happening> {
    const entries = this.#entries.filter((entry) => 'turn' in entry);
    return new Map(entries.map(({ turn, happening }) => [turn, happening]));
  }

  /** None if the code has been changed since, as it may then read the clock at other points. */
  readings(): number[] {
    const entries = this.#entries.filter((entry) => 'time' in entry);
    return entries.filter(({ code }) => code === this.#code).map(({ time }) => time);
  }

  noteHappening(turn: number, happening: Happening): void {
    this.#note({ turn, happening });
  }

  noteReading(time: number): void {
    // A test is recorded without the tests before it.
    if (this.#request.target.kind === 'tests' || this.#readings >= MOST_READINGS) return;
    this.#readings++;
    this.#note({ code: this.#code, time });
  }

  #note(entry: Entry): void {
    if (!this.#request.isUnattended) this.#post({ kind: 'happened', json: JSON.stringify(entry) });
  }

  get #code(): string {
    this.#digest ??= digestOf(this.#request);
    return this.#digest;
  }
}

function digestOf({ files }: RunRequest): string {
  const programs = files.filter(([path]) => path.endsWith('.py'));
  return toHex(sha1Now(concatBytes(programs.map(([, bytes]) => bytes))));
}
