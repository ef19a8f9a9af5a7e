import { evaluate, type Surroundings } from './evaluate.ts';
import type { Expression } from './syntax.ts';
import { escapeLikeTera } from './text-filters.ts';
import { textOf } from './values.ts';

/** What `{{ … }}` writes. */
export function outputOf(expression: Expression, here: Surroundings, escapes: boolean): string {
  const text = textOf(evaluate(expression, here), here.budget);
  if (!escapes || isMarkup(expression)) return text;
  const parts = joinedParts(expression);
  if (!joinsMarkupToVariables(parts)) return escapeLikeTera(text);
  return here.budget.join(parts, '', (part) => outputOf(part, here, part.type === 'variable'));
}

/** As in Tera, `safe` counts only as the last filter. */
function isMarkup(expression: Expression): boolean {
  if (expression.type === 'filter') return expression.name === 'safe';
  if (expression.type === 'function') return expression.name === 'super';
  if (expression.type === 'variable') return expression.name === '__tera_context';
  return expression.type === 'macro';
}

function joinedParts(expression: Expression): Expression[] {
  if (expression.type !== 'binary' || expression.operator !== '~') return [expression];
  return [...joinedParts(expression.left), expression.right];
}

/**
 * Tera escapes no part of `"<b>" ~ name`, and templates rely on that for their own markup. The
 * variable is still escaped here, since it may hold a stranger's text.
 */
function joinsMarkupToVariables(parts: Expression[]): boolean {
  const kinds = new Set(parts.map(({ type }) => type));
  return kinds.size === 2 && kinds.has('literal') && kinds.has('variable');
}
