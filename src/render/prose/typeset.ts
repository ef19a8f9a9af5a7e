// Loaded only for a text that has maths. MathML needs no script, font or inline style.
import type { Element, Nodes } from 'hast';
import { fromParse5 } from 'hast-util-from-parse5';
import { sanitize, type Schema } from 'hast-util-sanitize';
import { toHtml } from 'hast-util-to-html';
import { parseFragment } from 'parse5';
import temml from 'temml';
import { FORMULA_CLASS, MATHML_ATTRIBUTES, MATHML_TAGS } from './mathml.ts';

const STYLED_CLASS = /^(tml-(left|right)|rule-\w+|formula)$/;
const SCHEMA: Schema = {
  tagNames: MATHML_TAGS,
  attributes: {
    '*': [...MATHML_ATTRIBUTES, 'rowSpan', ['className', STYLED_CLASS]],
  },
};
const SIDES = ['top', 'right', 'bottom', 'left'];

/** Null for what is not TeX after all. */
export function typeset(tex: string, displayMode: boolean): string | null {
  // These are filled in by a script that does not run here, so their words would be lost.
  if (!tex.trim() || /\\(eq)?ref\b/.test(tex)) return null;
  try {
    const html = temml.renderToString(tex, {
      displayMode,
      annotate: true,
      throwOnError: true,
      maxSize: [20, 300],
    });
    const tree = fromParse5(parseFragment(html));
    restyle(tree);
    return toHtml(sanitize(tree, SCHEMA));
  } catch {
    return null;
  }
}

function restyle(node: Nodes): void {
  if (node.type === 'element') replaceStyle(node);
  if ('children' in node) node.children.forEach(restyle);
}

/** The Content Security Policy forbids style attributes, so those that carry meaning become classes. */
function replaceStyle({ tagName, properties }: Element): void {
  const style = String(properties.style ?? '');
  const classes = Array.isArray(properties.className) ? properties.className : [];
  if (tagName === 'math') classes.push(FORMULA_CLASS);
  for (const side of SIDES) {
    if (new RegExp(`border(-${side})?:`).test(style)) classes.push(`rule-${side}`);
  }
  const kept = classes.filter((name) => STYLED_CLASS.test(String(name)));
  properties.className = kept.length > 0 ? kept : undefined;
  properties.mathcolor ??= /(?:^|;)\s*color:\s*(#?\w+)/.exec(style)?.[1];
}
