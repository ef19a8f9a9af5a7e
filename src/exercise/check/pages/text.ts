// Compares what pages say, in their elements, on a canvas and in alerts.
import { message } from '../../../messages/messages.ts';
import type { Moment, Observation } from '../../../run/page/observation.ts';
import type { Action } from '../../../run/page/visit/actions.ts';
import type { Answer, Reference } from '../trial-runs.ts';
import { compareSayings, less, type Saying } from '../wording.ts';
import { isAlike, type Finding, type Sides } from './finding.ts';

const WRONG_TEXT = message('Your page does not say what the step asks for.');

const NUMBER = /-?\d+(?:\.\d+)?/g;

function textsIn({ elements, canvas, alerts }: Moment): string[] {
  const written = canvas?.marks.filter(({ kind }) => kind === 'text') ?? [];
  const shown = elements.filter(({ isShown }) => isShown);
  return [...[...shown, ...written].map(({ text }) => text), ...alerts].filter((text) =>
    text.trim(),
  );
}

/** A number that was typed long ago is not being repeated, but a word may stay in a list. */
function typedBy(actions: readonly Action[]): string[] {
  const rounds = actions.flatMap((action) => (action.kind === 'fill' ? [action.texts] : []));
  const words = rounds.flat().filter((text) => Number.isNaN(Number(text)));
  // Until the next press, the page still shows what it made of the round before.
  const awaitsPress = actions.at(-1)?.kind === 'fill' && actions.at(-2)?.kind !== 'fill';
  const shown = awaitsPress ? (rounds.at(-2) ?? []) : [];
  return [...(rounds.at(-1) ?? []), ...words, ...shown];
}

/** A line that the page had before, such as its score, is news only for its numbers. */
function withoutOldWords(before: readonly Moment[]): (line: string) => string {
  const pattern = (line: string): string => line.replace(NUMBER, '0');
  const old = new Set(before.flatMap(textsIn).map(pattern));
  return (line) => (old.has(pattern(line)) && line.match(NUMBER)?.join(' ')) || line;
}

/** What each page says, less what it said before the step, unless that leaves one of them nothing. */
export function newsIn(
  now: Sides<Moment>,
  first: Sides<Moment>,
): Record<'yours' | 'authors', string> {
  const all = { yours: textsIn(now.yours), authors: textsIn(now.authors) };
  const news = {
    yours: less(all.yours, textsIn(first.yoursBefore)),
    authors: less(all.authors, textsIn(first.authorsBefore)),
  };
  const { yours, authors } = news.yours.length > 0 && news.authors.length > 0 ? news : all;
  return { yours: yours.join('\n'), authors: authors.join('\n') };
}

export function textFinding(
  moments: readonly Sides<Moment>[],
  { actions, replied = [] }: Observation,
  { code, task, exercise }: Reference,
  answer: Answer,
): Finding | null {
  // A course's start and answer are separate files, whose titles differ for no reason.
  const ignoresTitle = exercise.isOfSet && !task.words.has('title');
  const saidIn = (moment: Moment): string[] =>
    textsIn({
      ...moment,
      elements: moment.elements.filter(({ tag }) => !ignoresTitle || tag !== 'title'),
    });
  const theirs = withoutOldWords(moments.map(({ authorsBefore }) => authorsBefore));
  const mine = withoutOldWords(moments.map(({ yoursBefore }) => yoursBefore));
  const sayings = moments.map((sides, at) => ({
    at,
    typed: [...typedBy(actions.slice(0, at)), ...replied],
    authors: saidIn(sides.authors).map(theirs),
    authorsBefore: saidIn(sides.authorsBefore).map(theirs),
    yours: saidIn(sides.yours).map(mine),
    yoursBefore: saidIn(sides.yoursBefore).map(mine),
  }));
  const [first] = sayings;
  if (!first || sayings.every((each) => isAlike(each.authors, each.authorsBefore))) return null;
  const isNews = (each: Saying): boolean =>
    less(each.authors, each.authorsBefore).length + less(each.yours, each.yoursBefore).length > 0;
  const compare = (some: typeof sayings): Finding | null => {
    const comparison = compareSayings(some, { authors: code, yours: answer.code }, task);
    if (comparison.outcome === 'agrees') return null;
    if (comparison.outcome !== 'differs') {
      const odd = some.find((each) => !isAlike(each.authors, each.yours));
      return { at: odd?.at ?? 0, shows: 'text' };
    }
    const { at, authors, yours, yoursBefore } = some[comparison.at] ?? first;
    const others = less(yours, authors);
    const changed = less(others, at > 0 ? first.yours : yoursBefore);
    const [text] = [
      ...changed,
      ...less(others, yoursBefore),
      ...(at > 0 ? others.toReversed() : []),
    ];
    const element = moments[at]?.yours.elements.find(
      (each) => each.isShown && mine(each.text) === text,
    );
    const what = comparison.asked
      ? message('The step asks for words such as “{asked}”.', { asked: comparison.asked })
      : WRONG_TEXT;
    return { what, at, element, shows: 'text' };
  };

  const whole = compare(sayings);
  // What an action makes the page say, apart from the new labels that it has all along.
  const caused = sayings
    .map((each) => ({
      ...each,
      authorsBefore: [...each.authorsBefore, ...less(first.authors, first.authorsBefore)],
      yoursBefore: [...each.yoursBefore, ...less(first.yours, first.yoursBefore)],
    }))
    .filter(isNews);
  const ofActions = caused.length > 0 ? compare(caused) : null;
  if (whole?.what) return whole;
  if (ofActions?.what) return ofActions;
  const alerts = moments.findIndex(
    (each) => each.authors.alerts.length !== each.yours.alerts.length,
  );
  if (alerts >= 0) return { at: alerts, shows: 'text' };
  // New elements may say what the learner likes. Where only the words are new, they are the task.
  const isFree =
    first.authors.length > first.authorsBefore.length ||
    isAlike(first.authors, first.authorsBefore);
  return whole && (ofActions || !isFree) ? whole : null;
}
