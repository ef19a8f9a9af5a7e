// Compares the computed styles that a step changes.
import COLOURS from 'color-name';
import { message } from '../../../messages/messages.ts';
import type { SeenElement } from '../../../run/page/observation.ts';
import { newTokens, textsOf, type Task } from '../step-code.ts';
import type { Answer, Reference } from '../trial-runs.ts';
import { less } from '../wording.ts';
import type { Finding, Sides } from './finding.ts';
import { declaredProperties } from './visits.ts';

/** Any layout can be had in several ways, but these have only one. */
const ONE_WAY = /^(color|font-(size|weight|style|family))$/;

/** A computed colour as a beginner would write it. */
export function plainValue(value: string): string {
  const named = Object.entries(COLOURS).find(([, parts]) => value === `rgb(${parts.join(', ')})`);
  return value === 'rgba(0, 0, 0, 0)' ? 'transparent' : (named?.[0] ?? value);
}

/** The task invites a choice, and names no colour. */
function leavesColourOpen({ words, invitesColour }: Task): boolean {
  const isColour = (word: string): boolean =>
    Object.hasOwn(COLOURS, word) || /^(#[\da-f]{3,8}|rgba?|hsla?)$/.test(word);
  return invitesColour && ![...words].some(isColour);
}

type Style = [tag: string, property: string, value: string];

const colourless = (style: Style): string => style.join().replace(/rgba?\(.*?\)/g, '');

const stylesOf = (elements: readonly SeenElement[]): Style[] =>
  elements
    .filter(({ tag }) => tag !== 'title')
    .flatMap(({ tag, style }) =>
      Object.entries(style).map(([name, value]): Style => [tag, name, value]),
    );
const gainedStyles = (now: readonly SeenElement[], before: readonly SeenElement[]): Style[] =>
  less(stylesOf(now), stylesOf(before));

/** Whether each property that the step declares was seen to do something. A `:hover` is not. */
export function areStylesSeen(
  moments: readonly Sides<SeenElement[]>[],
  reference: Reference,
): boolean {
  const gained = moments.flatMap((each) => gainedStyles(each.authors, each.authorsBefore));
  return declaredProperties(reference).every((property) =>
    gained.some(([, name]) => name === property),
  );
}

export function styleFinding(
  { authors, yours, authorsBefore, yoursBefore }: Sides<SeenElement[]>,
  at: number,
  { code, task }: Reference,
  answer: Answer,
): Finding | null {
  const declared = newTokens(code, 'property').map(({ text }) => text);
  const isRestyled = ([tag, name]: Style): boolean =>
    declared.includes(name) ||
    less(stylesOf(authorsBefore), stylesOf(authors)).some(
      (old) => old[0] === tag && old[1] === name,
    );
  const wanted = gainedStyles(authors, authorsBefore).filter(isRestyled);
  const changed = gainedStyles(yours, yoursBefore);
  const hasOtherWays = less(textsOf(answer.code, 'property'), textsOf(code, 'property')).length > 0;
  const valueOf = ([tag, name]: Style): string | undefined =>
    less(stylesOf(yours), stylesOf(authors)).find((own) => own[0] === tag && own[1] === name)?.[2];
  const newValues = (['other', 'number', 'string'] as const).flatMap((kind) =>
    newTokens(code, kind),
  );
  const having = ([tag, name, value]: Style): SeenElement | undefined =>
    yours.find((element) => element.tag === tag && element.style[name] === value);
  let finding: Finding | null = null;
  let lacked = less(wanted, stylesOf(yours));
  if (leavesColourOpen(task)) lacked = less(lacked, less(changed, wanted), colourless);
  for (const style of lacked) {
    const [tag, property] = style;
    const value = valueOf(style);
    finding = { at };
    if (value === undefined) continue;
    const lines = newTokens(code, 'property')
      .filter(({ text }) => text === property)
      .map(({ line }) => line);
    const isGiven = newValues.some(
      ({ text, line }) =>
        lines.includes(line) &&
        /^[\w#]{3,}/.test(text) &&
        text !== tag &&
        task.words.has(text.toLowerCase()),
    );
    const isOwnValue =
      textsOf(answer.code, 'property').includes(property) &&
      changed.some((own) => own.join() === [tag, property, value].join());
    if (isOwnValue ? isGiven : ONE_WAY.test(property) || !hasOtherWays)
      return {
        at,
        element: having([tag, property, value]),
        what: message(
          'The {property} of your <code>{tag}</code> is {value}, and the author’s is {wanted}.',
          { property, tag: `<${tag}>`, value: plainValue(value), wanted: plainValue(style[2]) },
        ),
      };
  }
  const spilled = changed.find(
    ([tag, name, value]) =>
      wanted.some((style) => style[1] === name && style[2] === value) &&
      authors.some((element) => element.tag === tag) &&
      // A container passes a style on, and shows nothing of it itself.
      yours.some((element) => element.tag === tag && element.text !== '') &&
      less(stylesOf(yours), stylesOf(authors)).some(
        (own) => own.join() === [tag, name, value].join(),
      ) &&
      less(stylesOf(authors), stylesOf(yours)).some((own) => own[0] === tag && own[1] === name),
  );
  if (!spilled) return finding;
  const what = message(
    'Your {property} changes a <code>{tag}</code> that the author’s leaves alone.',
    { property: spilled[1], tag: `<${spilled[0]}>` },
  );
  return { at, what, element: having(spilled) };
}
