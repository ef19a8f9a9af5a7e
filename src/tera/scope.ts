import { member, type Table, type Value } from './values.ts';

type Kind = 'template' | 'macro' | 'loop';

/** The variables of a page, a macro, an include, or one turn of a loop. */
export class Scope {
  readonly #own = new Map<string, Value>();
  readonly #outer: Scope | Table;
  readonly #kind: Kind;
  /** Where `set_global` writes: the nearest scope that is not a loop's. */
  readonly global: Scope;

  constructor(outer: Scope | Table, kind: Kind = 'template') {
    this.#outer = outer;
    this.#kind = kind;
    this.global = kind === 'loop' && outer instanceof Scope ? outer.global : this;
  }

  get(name: string): Value | undefined {
    if (this.#own.has(name)) return this.#own.get(name);
    return this.#outer instanceof Scope ? this.#outer.get(name) : member(this.#outer, name);
  }

  set(name: string, value: Value): void {
    this.#own.set(name, value);
  }

  /** What `__tera_context` shows: never `loop`, and in a macro only the macro's own. */
  shown(): Table {
    const own = Object.fromEntries(this.#own);
    if (this.#kind === 'macro') return own;
    if (this.#kind === 'loop') delete own.loop;
    const outer = this.#outer instanceof Scope ? this.#outer.shown() : this.#outer;
    return { ...outer, ...own };
  }
}
