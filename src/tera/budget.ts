import { Fault } from './errors.ts';

export interface Bounds {
  steps: number;
  /** Of statements, expressions, macros, includes and values, all counted together. */
  depth: number;
  /** Of the page, and of any text on the way to it. */
  characters: number;
}

export const BOUNDS: Bounds = { steps: 10_000_000, depth: 200, characters: 32_000_000 };
export const CHARACTERS_PER_STEP = 16;
const SHOW_LESS =
  'Look for a loop that runs away, or show less with the paginate and limit settings.';

/** What one page may use. Work is paid for in proportion to its size, so steps also bound time and memory. */
export class Budget {
  readonly #bounds: Bounds;
  #steps = 0;
  #depth = 0;

  constructor(bounds = BOUNDS) {
    this.#bounds = bounds;
  }

  spend(steps = 1): void {
    this.#steps += steps;
    if (this.#steps <= this.#bounds.steps) return;
    const limit = this.#bounds.steps.toLocaleString('en');
    throw new Fault(`This page takes more than the limit of ${limit} steps.`, SHOW_LESS);
  }

  /** Where a text can be much longer than what it is made from, this is called before making it. */
  spendOnText(length: number): void {
    this.checkLength(length);
    this.spend(Math.max(length, 0) / CHARACTERS_PER_STEP);
  }

  checkLength(length: number): void {
    const { characters } = this.#bounds;
    if (length <= characters) return;
    const limit = characters.toLocaleString('en');
    throw new Fault(`This text is longer than the limit of ${limit} characters.`, SHOW_LESS);
  }

  nested<T>(work: () => T): T {
    this.spend();
    this.#depth++;
    if (this.#depth > this.#bounds.depth) {
      throw new Fault(
        `This is nested deeper than the limit of ${this.#bounds.depth}.`,
        'Look for a macro or an include that calls itself without end.',
      );
    }
    const result = work();
    this.#depth--;
    return result;
  }

  /** Joins texts, stopping as soon as the whole would be too long. */
  join<T>(items: readonly T[], separator: string, textOf: (item: T) => string): string {
    let length = 0;
    const parts = items.map((item) => {
      const part = this.nested(() => textOf(item));
      length += part.length + separator.length;
      this.checkLength(length);
      return part;
    });
    this.spendOnText(length);
    return parts.join(separator);
  }
}
