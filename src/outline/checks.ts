// An author's checks: a fenced block marked `check` in a step's prose, which holds a YAML list.

export interface DeclaredCheck {
  /** The lines that are typed to the program. */
  input: string[];
  contains: string[];
  lacks: string[];
  /** A CSS selector, how many must match, and the computed styles that each has. */
  element?: string;
  atLeast: number;
  style: Record<string, string>;
  hint?: string;
  /** What a person has to decide. */
  teacher?: string;
}

/** For the author. `line` counts from 1 in the prose. */
export interface CheckFault {
  line: number;
  message: string;
}

const BLOCK = /^( {0,3})(`{3,}|~{3,})([^\n]*)\n([^]*?)(?:^ {0,3}\2[`~]*[ \t]*\r?$\n?|(?![^]))/gm;
const KEYS = ['input', 'contains', 'lacks', 'element', 'atLeast', 'style', 'hint', 'teacher'];

const isCheck = (info: string): boolean => info.trim().toLowerCase() === 'check';

/** What a learner reads. A block that only shows one, inside a longer fence, stays. */
export function withoutChecks(prose: string): string {
  if (!/check/i.test(prose)) return prose;
  return prose.replace(BLOCK, (block, _, __, info: string) => (isCheck(info) ? '' : block));
}

/** A check with a mistake in it is left out, so that it fails no learner. */
export async function readChecks(
  prose: string,
): Promise<{ checks: DeclaredCheck[]; faults: CheckFault[] }> {
  const checks: DeclaredCheck[] = [];
  const faults: CheckFault[] = [];
  const blocks = /check/i.test(prose) ? [...prose.matchAll(BLOCK)] : [];
  for (const { 3: info = '', 4: body = '', index } of blocks) {
    if (!isCheck(info)) continue;
    const { parseDocument, isSeq, isMap } = await import('yaml');
    const lineAt = (offset = 0): number =>
      (prose.slice(0, index) + body.slice(0, offset)).split('\n').length + 1;
    // Every value stays the text that was typed, so `007` and `no` are not changed.
    const { contents, errors } = parseDocument(body, { schema: 'failsafe', prettyErrors: false });
    const [error] = errors;
    if (error || !isSeq(contents)) {
      faults.push({
        line: lineAt(error?.pos[0]),
        message: error?.message ?? 'Each check begins with a dash and a space.',
      });
      continue;
    }
    for (const item of contents.items) {
      const check = isMap(item)
        ? checkOf(item.toJSON() as Record<string, unknown>)
        : 'A check is a list of keys, such as “contains: hello”.';
      if (typeof check === 'string') faults.push({ line: lineAt(item.range[0]), message: check });
      else checks.push(check);
    }
  }
  return { checks, faults };
}

const isText = (value: unknown): value is string => typeof value === 'string';

/** Or what is wrong with it. */
function checkOf(given: Record<string, unknown>): DeclaredCheck | string {
  const stray = Object.keys(given).find((key) => !KEYS.includes(key));
  if (stray) return `“${stray}” is not a key of a check. These are: ${KEYS.join(', ')}.`;
  const { element, atLeast = '1', style = {}, hint, teacher } = given;
  const [input, contains, lacks] = [given.input, given.contains, given.lacks].map((value) =>
    [value ?? []].flat(),
  );
  const texts = [input, contains, lacks, element ?? '', hint ?? '', teacher ?? ''].flat();
  if (!texts.every(isText))
    return 'Only “style” has keys inside it. Put a text that has a colon in quotes.';
  if (!/^\d+$/.test(String(atLeast))) return '“atLeast” is a whole number.';
  if (
    !style ||
    typeof style !== 'object' ||
    Array.isArray(style) ||
    !Object.values(style).every(isText)
  )
    return '“style” gives a value for each property, as in “{ color: teal }”.';
  if (!element && (given.style || given.atLeast)) return '“style” and “atLeast” need an “element”.';
  if (!element && !teacher && !given.contains && !given.lacks)
    return 'A check needs “contains”, “lacks”, “element” or “teacher”.';
  return {
    input,
    contains,
    lacks,
    element,
    atLeast: Number(atLeast),
    style,
    hint,
    teacher,
  } as DeclaredCheck;
}
