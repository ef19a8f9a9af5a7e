import type { Budget } from './budget.ts';
import { applyFilter, evaluate, evaluateIfDefined, type Surroundings } from './evaluate.ts';
import { Fault, locate, quoted } from './fault.ts';
import type { Given, Library } from './library.ts';
import { charactersOf } from './list-filters.ts';
import { Scope } from './scope.ts';
import type { Expression, Loop, Statement, Template } from './syntax.ts';
import { escapeLikeTera } from './text-filters.ts';
import {
  asList,
  entriesOf,
  isTable,
  isTruthy,
  textOf,
  wrongKind,
  type Table,
  type Value,
} from './values.ts';

export interface Page {
  find(name: string): Template | undefined;
  library: Library;
  budget: Budget;
  escapes: boolean;
}

/** Where statements run. */
interface Frame extends Surroundings {
  template: Template;
  /** The template that was asked for, then each that it extends. */
  lineage: readonly Template[];
  output: { text: string };
}

type Jump = 'break' | 'continue' | undefined;

/** Renders one page by walking its templates' trees. */
export class Interpreter {
  readonly #page: Page;

  constructor(page: Page) {
    this.#page = page;
  }

  render(template: Template, context: Table | Scope): string {
    const lineage = [template];
    let root = template;
    while (root.parent) {
      const { name, line } = root.parent;
      const parent = this.#page.find(name);
      if (!parent || lineage.includes(parent)) {
        const fault = parent
          ? new Fault('These templates extend each other in a circle.')
          : missing(name);
        throw locate(fault, root.file, line);
      }
      this.#page.budget.spend(lineage.length);
      lineage.push((root = parent));
    }
    return this.#capture(root.body, this.#frame(root, lineage, new Scope(context)));
  }

  #frame(template: Template, lineage: readonly Template[], scope: Scope, block?: string): Frame {
    const { budget, library } = this.#page;
    return {
      template,
      lineage,
      scope,
      budget,
      library,
      file: template.file,
      output: { text: '' },
      callMacro: (namespace, name, given) => this.#macro(template, namespace, name, given),
      callSuper: () =>
        this.#block(block ?? '', lineage.slice(lineage.indexOf(template) + 1), lineage, scope),
    };
  }

  #capture(body: readonly Statement[], frame: Frame): string {
    const output = { text: '' };
    this.#run(body, { ...frame, output });
    return output.text;
  }

  #run(body: readonly Statement[], frame: Frame): Jump {
    for (const statement of body) {
      try {
        const jump = frame.budget.nested(() => this.#statement(statement, frame));
        if (jump) return jump;
      } catch (error) {
        throw locate(error, frame.file, statement.line);
      }
    }
  }

  #statement(statement: Statement, frame: Frame): Jump {
    const { scope, lineage, budget, output } = frame;
    const write = (text: string): undefined => {
      budget.spendOnText(text.length);
      budget.checkLength(output.text.length + text.length);
      output.text += text;
    };
    switch (statement.type) {
      case 'text':
        return write(statement.text);
      case 'output': {
        const text = textOf(evaluate(statement.value, frame), budget);
        return write(
          this.#page.escapes && !isMarkup(statement.value) ? escapeLikeTera(text) : text,
        );
      }
      case 'set':
        (statement.isGlobal ? scope.global : scope).set(
          statement.name,
          evaluate(statement.value, frame),
        );
        return;
      case 'if': {
        const chosen = statement.branches.find(
          ({ condition }) => !condition || isTruthy(evaluateIfDefined(condition, frame)),
        );
        return chosen && this.#run(chosen.body, frame);
      }
      case 'for':
        return this.#loop(statement, frame);
      case 'break':
      case 'continue':
        return statement.type;
      case 'block':
        return write(this.#block(statement.name, lineage, lineage, scope));
      case 'include': {
        budget.spend(statement.names.length);
        const found = statement.names.map((name) => this.#page.find(name)).find(Boolean);
        if (!found && !statement.isOptional) throw missing(statement.names.join(', '));
        return write(found ? this.render(found, scope) : '');
      }
      case 'filter':
        return write(
          textOf(applyFilter(statement.call, this.#capture(statement.body, frame), frame), budget),
        );
    }
  }

  #loop({ key, item, over, body, otherwise }: Loop, frame: Frame): Jump {
    const whole = evaluate(over, frame);
    if (key !== null && !isTable(whole)) throw wrongKind('a table', whole);
    const entries = key !== null && isTable(whole) ? entriesOf(whole, frame.budget) : null;
    const items: readonly Value[] =
      entries?.map(([, value]) => value) ??
      (typeof whole === 'string' ? charactersOf(whole, frame) : asList(whole));
    for (const [index, value] of items.entries()) {
      frame.budget.spend(3);
      const loop = {
        index: index + 1,
        index0: index,
        first: index === 0,
        last: index === items.length - 1,
      };
      const scope = new Scope(frame.scope, { isLoop: true }).set('loop', loop).set(item, value);
      if (key !== null) scope.set(key, entries?.[index]?.[0] ?? null);
      if (this.#run(body, { ...frame, scope }) === 'break') break;
    }
    return items.length === 0 ? this.#run(otherwise, frame) : undefined;
  }

  /** The block as the first of `candidates` to have it gives it. */
  #block(
    name: string,
    candidates: readonly Template[],
    lineage: readonly Template[],
    scope: Scope,
  ): string {
    this.#page.budget.spend(lineage.length + 3);
    const owner = candidates.find(({ blocks }) => blocks.has(name));
    if (!owner) throw new Fault('super() works only in a block that a parent template has too.');
    return this.#capture(owner.blocks.get(name) ?? [], this.#frame(owner, lineage, scope, name));
  }

  #macro(caller: Template, namespace: string, name: string, given: Given): string {
    const source = caller.imports.get(namespace);
    const owner = namespace === 'self' ? caller : source && this.#page.find(source);
    if (source && !owner) throw missing(source);
    const macro = owner && owner.macros.get(name);
    if (!owner || !macro)
      throw new Fault(`There is no macro called ${quoted(`${namespace}::${name}`)}.`);
    // A macro sees its arguments and nothing else.
    const frame = this.#frame(owner, [owner], new Scope({}));
    frame.budget.spend(macro.parameters.size + 3);
    for (const [parameter, fallback] of macro.parameters) {
      frame.scope.set(
        parameter,
        fallback && !given.has(parameter) ? evaluate(fallback, frame) : given.value(parameter),
      );
    }
    return this.#capture(macro.body, frame);
  }
}

function missing(name: string): Fault {
  return new Fault(
    `There is no template called ${quoted(name)}.`,
    'Check its name, and that it is in the template folder.',
  );
}

/** As in Tera, `safe` counts only as the last filter. */
function isMarkup(expression: Expression): boolean {
  const { type } = expression;
  if (type === 'filter' || type === 'function')
    return expression.name === (type === 'filter' ? 'safe' : 'super');
  return type === 'macro';
}
