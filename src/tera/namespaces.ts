import type { Budget } from './budget.ts';
import type { Template } from './syntax.ts';

interface Search {
  /** The templates whose imports the caller may use, the nearest first. */
  templates: readonly Template[];
  load: (name: string) => Template;
  budget: Budget;
}

/** The template that `namespace::name()` looks in. A template also has the imports of its imports. */
export function ownerOfMacro(namespace: string, name: string, search: Search): Template | null {
  for (const template of withImports(search)) {
    if (namespace === 'self' && template.macros.has(name)) return template;
    const imported = template.imports.get(namespace);
    if (imported !== undefined) return search.load(imported);
  }
  return null;
}

function* withImports({ templates, load, budget }: Search): Generator<Template> {
  const seen = new Set<Template>();
  // The next one is at the end, so that a template's imports come ahead of its parent.
  const waiting = templates.toReversed();
  while (true) {
    const template = waiting.pop();
    if (!template) return;
    budget.spend();
    if (seen.has(template)) continue;
    seen.add(template);
    yield template;
    budget.spend(template.imports.size);
    for (const name of [...template.imports.values()].reverse()) waiting.push(load(name));
  }
}
