import { toProblem, type Problem } from '../../base/errors.ts';
import type { Opening } from '../../exercise/step-through/opening.ts';
import { recordRun, type Recorded, type Subject } from '../../exercise/step-through/record-run.ts';
import { viewAt } from '../../exercise/step-through/view.ts';
import type { InputLine } from '../../run/protocol.ts';
import type { Sandbox } from '../result/sandbox.ts';

/** A recording, and the moment of it that is shown. */
export class Stepping {
  recorded = $state.raw<Recorded | null>(null);
  problem = $state.raw<Problem | null>(null);
  isRecording = $state(false);
  index = $state(0);
  /** The moment that it opened at. */
  opening = $state.raw<Opening | null>(null);
  subject: Subject;
  readonly last = $derived((this.recorded?.moments.length ?? 0) - 1);
  readonly view = $derived(viewAt(this.recorded?.moments ?? [], this.index));
  readonly #sandbox: Sandbox;
  readonly #closed = new AbortController();

  constructor(sandbox: Sandbox, subject: Subject) {
    this.#sandbox = sandbox;
    this.subject = $state.raw(subject);
  }

  async begin(): Promise<void> {
    const recorded = await this.#record();
    this.opening = recorded?.opening ?? null;
    this.go(this.opening?.index ?? 0);
  }

  go(index: number): void {
    this.index = Math.max(0, Math.min(index, this.last));
  }

  /** The program is recorded again with one more answer, and does the same up to the question. */
  async answer(line: InputLine): Promise<void> {
    this.subject = { ...this.subject, input: [...this.subject.input, line] };
    await this.#record();
    this.go(this.index);
  }

  async forgetAnswers(): Promise<void> {
    this.subject = { ...this.subject, input: [], happened: [], aim: { kind: 'start' } };
    await this.begin();
  }

  close(): void {
    this.#closed.abort();
  }

  async #record(): Promise<Recorded | null> {
    this.isRecording = true;
    this.problem = null;
    try {
      this.recorded = await recordRun(this.#sandbox, this.subject, this.#closed.signal);
    } catch (error) {
      this.recorded = null;
      this.problem = toProblem(error);
    }
    this.isRecording = false;
    return this.recorded;
  }
}
