import type { DefaultTreeAdapterTypes as Html } from 'parse5';
import { FORMULA_CLASS } from '../../render/prose/mathml.ts';

const setOf = (names: string): Set<string> => new Set(names.split(/\s+/));

const KEPT = setOf(`a abbr b bdi br cite code del dfn em i img ins kbd mark q s samp small span
  strong sub sup u var ruby rp rt article aside blockquote caption dd div dl dt figcaption figure footer h1 h2
  h3 h4 h5 h6 header hr li ol p pre section table tbody td tfoot th thead tr ul`);
const DROPPED = setOf(`script style template iframe object embed svg math head title link meta
  select textarea colgroup audio video`);
const OTHER_BLOCKS = setOf('center details summary main nav form fieldset address');

/** Whether the element is left out, with all that it holds. */
export function isDropped(element: Html.Element): boolean {
  return DROPPED.has(element.tagName) || classes(element).includes('screen-only');
}

/** An element that is not on the list gives way to a plain one, and keeps its content. */
export function plainTag({ tagName }: Html.Element): string {
  if (KEPT.has(tagName)) return tagName;
  return OTHER_BLOCKS.has(tagName) ? 'div' : 'span';
}

/** The renderer's formulas are kept; other MathML is not known to be valid. */
export function isFormula(element: Html.Element): boolean {
  return element.tagName === 'math' && classes(element).includes(FORMULA_CLASS);
}

export function classes(element: Html.Element): string[] {
  return attribute(element, 'class').split(' ');
}

/** Empty when the element has none of that name. */
export function attribute({ attrs }: Html.Element, name: string): string {
  return attrs.find((each) => each.name === name)?.value ?? '';
}
