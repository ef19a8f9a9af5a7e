import type { Budget } from './budget.ts';
import { Fault, locate, quoted, TeraError } from './errors.ts';
import { applyFilter, evaluate, holds, type Surroundings } from './evaluate.ts';
import type { CallArguments, Library } from './library.ts';
import { ownerOfMacro } from './namespaces.ts';
import { outputOf } from './output.ts';
import { Scope } from './scope.ts';
import type { Loop, Statement, StatementOf, Template } from './syntax.ts';
import {
  asList,
  asTable,
  charactersOf,
  entriesOf,
  textOf,
  type Table,
  type Value,
} from './values.ts';

/** What stays the same throughout one page. */
export interface Environment {
  find(name: string): Template | undefined;
  library: Library;
  budget: Budget;
  escapes: boolean;
  context: Table;
}

/** The template that was asked for, then each that it extends. */
type Lineage = readonly [Template, ...Template[]];

/** Where statements run. */
interface Frame extends Surroundings {
  lineage: Lineage;
  output: { text: string };
}

/** How a run of statements ended. */
type Ending = 'finished' | 'break' | 'continue';

/** Renders one page by walking its templates' trees. */
export class Interpreter {
  readonly #environment: Environment;
  readonly #page: Lineage;

  constructor(page: Template, environment: Environment) {
    this.#environment = environment;
    this.#page = this.#lineageOf(page);
  }

  render(): string {
    return this.#render(this.#page, this.#environment.context);
  }

  #render(lineage: Lineage, outer: Table | Scope): string {
    const root = lineage.at(-1) ?? lineage[0];
    return this.#capture(root.body, this.#frame(root, lineage, new Scope(outer)));
  }

  #lineageOf(template: Template): Lineage {
    const lineage: [Template, ...Template[]] = [template];
    let child = template;
    while (child.parent) {
      const { name, line } = child.parent;
      const parent = this.#environment.find(name);
      if (!parent) throw new TeraError(missing(name), child.file, line);
      if (lineage.includes(parent)) {
        const fault = new Fault('These templates extend each other in a circle.');
        throw new TeraError(fault, child.file, line);
      }
      this.#environment.budget.spend(lineage.length);
      lineage.push(parent);
      child = parent;
    }
    return lineage;
  }

  #frame(template: Template, lineage: Lineage, scope: Scope, block = ''): Frame {
    const { budget, library } = this.#environment;
    return {
      lineage,
      scope,
      budget,
      library,
      file: template.file,
      output: { text: '' },
      callMacro: (namespace, name, args) =>
        this.#macro(lineage.slice(lineage.indexOf(template)), namespace, name, args),
      callSuper: () => this.#block(block, lineage, scope, lineage.indexOf(template) + 1),
    };
  }

  #capture(body: readonly Statement[], frame: Frame): string {
    const output = { text: '' };
    this.#run(body, { ...frame, output });
    return output.text;
  }

  #run(body: readonly Statement[], frame: Frame): Ending {
    for (const statement of body) {
      try {
        const ending = frame.budget.nested(() => this.#statement(statement, frame));
        if (ending !== 'finished') return ending;
      } catch (error) {
        throw locate(error, frame.file, statement.line);
      }
    }
    return 'finished';
  }

  #statement(statement: Statement, frame: Frame): Ending {
    switch (statement.type) {
      case 'break':
      case 'continue':
        return statement.type;
      case 'if':
        return this.#if(statement, frame);
      case 'for':
        return this.#loop(statement, frame);
      case 'set':
        assign(statement, frame);
        break;
      case 'text':
        write(statement.text, frame);
        break;
      case 'output':
        write(outputOf(statement.value, frame, this.#environment.escapes), frame);
        break;
      case 'block':
        write(this.#block(statement.name, frame.lineage, frame.scope), frame);
        break;
      case 'include':
        write(this.#include(statement, frame), frame);
        break;
      case 'filter':
        write(this.#filter(statement, frame), frame);
        break;
    }
    return 'finished';
  }

  #if({ branches }: StatementOf<'if'>, frame: Frame): Ending {
    const chosen = branches.find(({ condition }) => !condition || holds(condition, frame));
    return chosen ? this.#run(chosen.body, frame) : 'finished';
  }

  #loop(loop: Loop, frame: Frame): Ending {
    const { items, keys } = turnsOf(loop, frame);
    if (items.length === 0) return this.#run(loop.otherwise, frame);
    for (const [index, item] of items.entries()) {
      frame.budget.spend(3);
      const scope = new Scope(frame.scope, 'loop');
      scope.set('loop', {
        index: index + 1,
        index0: index,
        first: index === 0,
        last: index === items.length - 1,
      });
      scope.set(loop.item, item);
      if (loop.key !== null) scope.set(loop.key, keys[index] ?? null);
      const ending = this.#run(loop.body, { ...frame, scope });
      if (ending === 'break') break;
    }
    return 'finished';
  }

  #include({ names, isOptional }: StatementOf<'include'>, { budget, scope }: Frame): string {
    budget.spend(names.length);
    for (const name of names) {
      const template = this.#environment.find(name);
      if (template) return this.#render(this.#lineageOf(template), scope);
    }
    if (isOptional) return '';
    throw missing(names.join(', '));
  }

  #filter({ call, body }: StatementOf<'filter'>, frame: Frame): string {
    const text = this.#capture(body, frame);
    return textOf(applyFilter(call, text, frame), frame.budget);
  }

  /** The block as the first template to have it gives it, looking from `start` in the lineage. */
  #block(name: string, lineage: Lineage, scope: Scope, start = 0): string {
    this.#environment.budget.spend(lineage.length + 3);
    for (const template of lineage.slice(start)) {
      const body = template.blocks.get(name);
      if (body) return this.#capture(body, this.#frame(template, lineage, scope, name));
    }
    throw new Fault('super() works only in a block that a parent template has too.');
  }

  /** `callers` is the template that the call is written in, then each that it extends. */
  #macro(callers: Template[], namespace: string, name: string, args: CallArguments): string {
    const { budget, context } = this.#environment;
    const templates = [...callers, ...this.#page];
    budget.spend(templates.length / 2);
    const owner = ownerOfMacro(namespace, name, {
      templates,
      budget,
      load: (file) => this.#load(file),
    });
    const macro = owner?.macros.get(name);
    if (!owner || !macro) {
      throw new Fault(`There is no macro called ${quoted(`${namespace}::${name}`)}.`);
    }
    // A macro sees its arguments and what the page was given, but nothing that a template has set.
    const frame = this.#frame(owner, [owner], new Scope(context, 'macro'));
    budget.spend(macro.parameters.size + 3);
    for (const [parameter, fallback] of macro.parameters) {
      const value =
        fallback && !args.has(parameter) ? evaluate(fallback, frame) : args.value(parameter);
      frame.scope.set(parameter, value);
    }
    return this.#capture(macro.body, frame);
  }

  #load(name: string): Template {
    const template = this.#environment.find(name);
    if (!template) throw missing(name);
    return template;
  }
}

function write(text: string, { budget, output }: Frame): void {
  budget.spendOnText(text.length);
  budget.checkLength(output.text.length + text.length);
  output.text += text;
}

function assign({ name, value, isGlobal }: StatementOf<'set'>, frame: Frame): void {
  const scope = isGlobal ? frame.scope.global : frame.scope;
  scope.set(name, evaluate(value, frame));
}

/** What a loop goes through. Only a loop over a table has keys. */
function turnsOf({ key, over }: Loop, frame: Frame): { items: readonly Value[]; keys: string[] } {
  const whole = evaluate(over, frame);
  if (key !== null) {
    const entries = entriesOf(asTable(whole), frame.budget);
    return { items: entries.map(([, item]) => item), keys: entries.map(([name]) => name) };
  }
  if (typeof whole === 'string') return { items: charactersOf(whole, frame.budget), keys: [] };
  return { items: asList(whole), keys: [] };
}

function missing(name: string): Fault {
  return new Fault(
    `There is no template called ${quoted(name)}.`,
    'Check its name, and that it is in the template folder.',
  );
}
