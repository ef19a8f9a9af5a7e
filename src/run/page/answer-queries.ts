// Answers what an author's own checks ask about a page.
import type { Answer, Query } from './query.ts';

const MOST_ELEMENTS = 400;
const { getComputedStyle: styleOf } = globalThis;

/** The browser works out what the wanted value computes to, so `teal` and `#008080` agree. */
function wrongStyleOf(
  element: Element,
  wanted: Record<string, string>,
): [string, string] | undefined {
  if (!(element instanceof HTMLElement || element instanceof SVGElement)) return undefined;
  for (const [property, value] of Object.entries(wanted)) {
    const actual = styleOf(element).getPropertyValue(property);
    const before = element.style.cssText;
    element.style.setProperty('transition', 'none', 'important');
    element.style.setProperty(property, value, 'important');
    const expected = styleOf(element).getPropertyValue(property);
    element.style.cssText = before;
    if (actual !== expected) return [property, actual];
  }
  return undefined;
}

function answer({ element, style }: Query): Answer {
  try {
    const matches = [...document.querySelectorAll(element)].slice(0, MOST_ELEMENTS);
    return matches.map((match) => ({
      text: match instanceof HTMLElement ? match.innerText : (match.textContent ?? ''),
      wrongStyle: wrongStyleOf(match, style),
    }));
  } catch {
    return null;
  }
}

export async function answerQueries(queries: readonly Query[]): Promise<Answer[]> {
  return queries.map(answer);
}
