import { member, type Table, type Value } from './values.ts';

/** The variables of a page, a macro, an include, or one turn of a loop. */
export class Scope {
  readonly #own = new Map<string, Value>();
  readonly #outer: Scope | Table;
  /** Where `set_global` writes: the nearest scope that is not a loop's. */
  readonly global: Scope;

  constructor(outer: Scope | Table, { isLoop = false } = {}) {
    this.#outer = outer;
    this.global = isLoop && outer instanceof Scope ? outer.global : this;
  }

  get(name: string): Value | undefined {
    if (this.#own.has(name)) return this.#own.get(name);
    return this.#outer instanceof Scope ? this.#outer.get(name) : member(this.#outer, name);
  }

  set(name: string, value: Value): void {
    this.#own.set(name, value);
  }

  all(): Table {
    const outer = this.#outer instanceof Scope ? this.#outer.all() : this.#outer;
    return { ...outer, ...Object.fromEntries(this.#own) };
  }
}
