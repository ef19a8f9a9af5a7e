import { keepTyping, keptTyping } from '../../../library/page/held-typing.ts';
import type { ConflictAnswer, Given } from './conflict-answers.ts';

/** These outlast Resolve and a change of view, for the sake of Undo. */
const resolved = new Map<string, Map<string, Given>>();

function givenIn({ id, answer, typed, isStanding, isOutdated }: ConflictAnswer): Given {
  return { id, answer, typed, isStanding, isOutdated };
}

/** The answers to one step's conflict. They are stored at every key press. */
export class KeptAnswers {
  readonly #entry: string;
  readonly #step: string;

  constructor(entry: string, step: string) {
    this.#entry = entry;
    this.#step = step;
  }

  /** By path. */
  async read(): Promise<Map<string, Given>> {
    const stored = await keptTyping<Given>(this.#entry, 'answer', this.#step);
    return new Map([...this.#resolved(), ...stored]);
  }

  /** Resolves to false when it will not outlast the page. */
  keep(file: ConflictAnswer): Promise<boolean> {
    return keepTyping([[this.#entry, 'answer', this.#step, file.path], givenIn(file)]);
  }

  /** For an answer that is now part of the draft. */
  release(file: ConflictAnswer): void {
    resolved.set(this.#name, this.#resolved().set(file.path, givenIn(file)));
    void keepTyping([[this.#entry, 'answer', this.#step, file.path], undefined]);
  }

  get #name(): string {
    return `${this.#entry} ${this.#step}`;
  }

  #resolved(): Map<string, Given> {
    return resolved.get(this.#name) ?? new Map();
  }
}
