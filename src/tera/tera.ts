import { BOUNDS, Budget, type Bounds } from './budget.ts';
import { Fault, locate, quoted } from './errors.ts';
import { FUNCTIONS } from './functions.ts';
import { Interpreter } from './interpreter.ts';
import type { Library } from './library.ts';
import { LIST_FILTERS } from './list-filters.ts';
import { NUMBER_FILTERS } from './number-filters.ts';
import { parseTemplate } from './parse-template.ts';
import type { Template } from './syntax.ts';
import { TEXT_FILTERS } from './text-filters.ts';
import type { Table } from './values.ts';

/** A template's text, and the file that errors are to name. */
export type FindSource = (name: string) => { file: string; text: string } | undefined;

/** A set of Tera templates. Each is parsed when it is first used. */
export class Tera {
  readonly #findSource: FindSource;
  readonly #library: Library;
  readonly #bounds: Bounds;
  readonly #parsed = new Map<string, Template | undefined>();

  constructor(findSource: FindSource, more: Partial<Library> = {}, bounds = BOUNDS) {
    this.#findSource = findSource;
    this.#bounds = bounds;
    this.#library = {
      filters: { ...TEXT_FILTERS, ...LIST_FILTERS, ...NUMBER_FILTERS, ...more.filters },
      functions: { ...FUNCTIONS, ...more.functions },
    };
  }

  find(name: string): Template | undefined {
    if (!this.#parsed.has(name)) {
      const source = this.#findSource(name);
      this.#parsed.set(name, source && parseTemplate(source.file, source.text));
    }
    return this.#parsed.get(name);
  }

  render(name: string, context: Table): string {
    try {
      const template = this.find(name);
      if (!template) throw new Fault(`There is no template called ${quoted(name)}.`);
      const interpreter = new Interpreter(template, {
        context,
        find: (other) => this.find(other),
        library: this.#library,
        budget: new Budget(this.#bounds),
        escapes: /\.(html?|xml)$/.test(name),
      });
      return interpreter.render();
    } catch (error) {
      throw locate(error, name, 1);
    }
  }
}
