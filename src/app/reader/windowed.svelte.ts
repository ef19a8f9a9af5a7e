/** A stretch of a long list around one item, which grows in either direction on request. */
export class Windowed<T> {
  readonly #items: () => readonly T[];
  readonly #size: number;
  #start = $state(0);
  #end = $state(0);

  constructor(items: () => readonly T[], size: number) {
    this.#items = items;
    this.#size = size;
  }

  get shown(): T[] {
    return this.#items().slice(this.#start, this.#end);
  }

  get before(): number {
    return this.#start;
  }

  get after(): number {
    return Math.max(this.#items().length - this.#end, 0);
  }

  /** Moves only when the item is not shown, or when told to start afresh. */
  reveal(index: number, afresh = false): void {
    if (!afresh && index >= this.#start && index < this.#end - 1) return;
    this.#start = index < this.#size - 1 ? 0 : index - Math.ceil(this.#size / 10);
    this.#end = this.#start + this.#size;
  }

  growBack = (): void => {
    this.#start = Math.max(this.#start - this.#size, 0);
  };

  growForward = (): void => {
    this.#end += this.#size;
  };
}
