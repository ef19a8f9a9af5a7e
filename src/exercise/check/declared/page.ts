// A check of what a page has, once its boxes are filled in and its controls pressed.
import { message, type Words } from '../../../messages/messages.ts';
import type { DeclaredCheck } from '../../../outline/checks.ts';
import type { Answer } from '../../../run/page/query.ts';
import { troublesOf, type Attempt, type RunOptions } from '../../attempt.ts';
import { plainValue } from '../pages/styles.ts';
import { NOTHING, quotedInput } from '../programs.ts';
import { linesOf } from '../trial-runs.ts';
import type { Verdict } from '../verdict.ts';
import { textFault } from './texts.ts';

const MOST_SHOWN = 2000;

export function askingPage({ input, click, element = 'body', style }: DeclaredCheck): RunOptions {
  return { probe: { properties: [], queries: [{ input, click, element, style }] } };
}

export function pageFailure(check: DeclaredCheck, path: string, attempt: Attempt): Verdict | null {
  const troubles = troublesOf(attempt);
  const answer = attempt.observed?.answers[0];
  if (attempt.obstacle)
    return { outcome: 'unsure', summary: message('Your page cannot be run here.'), troubles };
  if (answer === null)
    return {
      outcome: 'failed',
      summary: message('The browser does not understand the element or a style of this check.'),
    };
  if (!Array.isArray(answer?.matches))
    return { outcome: 'failed', summary: message('Your page did not finish loading.'), troubles };
  // With no element, an alert or the console may say it too.
  const said = check.element ? [] : linesOf(attempt);
  const text = [...answer.matches.map((match) => match.text), ...said].join('\n');
  const ofParts = missingControl(check, answer, attempt) ?? elementFault(check, answer);
  const what = ofParts ?? wordsFault(check, text);
  if (!what) return null;
  const typed = quotedInput(check.input.slice(0, answer.filled + attempt.typed.length));
  const pressed = quotedInput(check.click.slice(0, answer.pressed));
  const afterPresses = message(
    '{n, plural, =0 {{what}} one {{pressed} was pressed. {what}} other {These were pressed: {pressed}. {what}}}',
    { n: pressed.n, pressed: pressed.typed, what },
  );
  const wrongAt = answer.matches.findIndex(({ wrongStyle }) => wrongStyle);
  const selector = answer.matches.length > 0 ? check.element : undefined;
  const marked = selector ? { selector, nth: Math.max(wrongAt, 0) } : undefined;
  const shown = text.trim().slice(0, MOST_SHOWN) || NOTHING;
  return {
    outcome: 'failed',
    again: { path, input: attempt.typed, replay: { actions: answer.actions, marked } },
    summary: message('{n, plural, =0 {{what}} other {This was typed: {typed}. {what}}}', {
      n: typed.n,
      typed: typed.typed,
      what: afterPresses,
    }),
    troubles,
    place: troubles[0],
    evidence: ofParts ? undefined : { yours: { text: shown } },
  };
}

function missingControl(
  { input, click }: DeclaredCheck,
  { filled, pressed }: NonNullable<Answer>,
  { typed }: Attempt,
): Words | null {
  const text = input[filled + typed.length];
  if (text !== undefined) return message('Your page has no box to type “{text}” into.', { text });
  const name = click[pressed];
  return name === undefined ? null : message('Your page has no “{name}” to press.', { name });
}

function elementFault(
  { element = 'body', atLeast, style }: DeclaredCheck,
  { matches }: NonNullable<Answer>,
): Words | null {
  if (matches.length < atLeast) {
    return message('Your page has {found, number} of “{element}”, and needs {atLeast, number}.', {
      found: matches.length,
      element,
      atLeast,
    });
  }
  const [property, value = ''] = matches.find(({ wrongStyle }) => wrongStyle)?.wrongStyle ?? [];
  if (!property) return null;
  return message(
    'In your page, the {property} of “{element}” is {value}, and should be {wanted}.',
    { property, element, value: plainValue(value), wanted: style[property] ?? '' },
  );
}

function wordsFault(check: DeclaredCheck, shown: string): Words | null {
  const fault = textFault(check, shown);
  if (!fault) return null;
  const { key, text } = fault;
  const { element } = check;
  if (!element)
    return message(
      '{key, select, contains {Your page should say “{text}”.} lacks {Your page should not say “{text}”.} other {What your page says should fit the pattern “{text}”.}}',
      { key, text },
    );
  return message(
    '{key, select, contains {In your page, “{element}” should say “{text}”.} lacks {In your page, “{element}” should not say “{text}”.} other {In your page, “{element}” should fit the pattern “{text}”.}}',
    { key, element, text },
  );
}
