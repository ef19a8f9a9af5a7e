// Compares what a step changes on a canvas: shapes count, and colours are the learner's own.
import { message } from '../../../messages/messages.ts';
import type { Mark, Moment } from '../../../run/page/observation.ts';
import type { Action } from '../../../run/page/visit/actions.ts';
import { givesNumber, newTokens, numbersIn } from '../step-code.ts';
import type { Reference } from '../trial-runs.ts';
import { less } from '../wording.ts';
import { eachSide, isAlike, type Finding, type Sides } from './finding.ts';

/** A mark that is new, or that `from` has moved to. */
interface Change {
  mark: Mark;
  from?: Mark;
}

type Likeness = 'same' | 'near' | 'far';

const LEEWAY = 2;
/** Drawing before moving, or after, puts a moving thing this many frames out. */
const FRAMES_OUT = 2;
/** As a share of the canvas's width: further off than this, a mark is in another place. */
const FAR = 0.03;
/** These are in formulas that no task spells out. */
const PLAIN_NUMBERS = [0, 1, 2, 1000];

const shapesOf = ({ canvas }: Moment): Mark[] =>
  canvas?.marks.filter(({ kind }) => kind !== 'text') ?? [];
const spelled = ({ kind, box, length, text }: Mark): string => [kind, box, length, text].join();
const distance = (a: readonly number[], b: readonly number[]): number =>
  Math.max(...a.map((each, at) => Math.abs(each - (b[at] ?? 0))));
const isOfOneShape = (a: Mark, b: Mark): boolean =>
  a.kind === b.kind && Math.abs(a.length - b.length) <= Math.max(a.length * 0.04, LEEWAY);

function changesIn(now: readonly Mark[], before: readonly Mark[]): Change[] {
  const gone = less(before, now, spelled);
  return less(now, before, spelled).map((mark) => {
    const alike = gone.filter((old) => isOfOneShape(old, mark));
    const [from] = alike.sort((a, b) => distance(a.box, mark.box) - distance(b.box, mark.box));
    return { mark, from };
  });
}

/** A learner's thing may have begun elsewhere, so it is as good to have moved alike as to have arrived alike. */
function gapBetween(a: Change, b: Change): number {
  if (!isOfOneShape(a.mark, b.mark) || a.mark.text !== b.mark.text) return Infinity;
  const gaps = a.mark.box.map((each, at) => {
    const apart = each - (b.mark.box[at] ?? 0);
    const apartBefore = (a.from?.box[at] ?? NaN) - (b.from?.box[at] ?? NaN);
    return Number.isNaN(apartBefore)
      ? Math.abs(apart)
      : Math.min(Math.abs(apart), Math.abs(apart - apartBefore));
  });
  return Math.max(...gaps);
}

function likenessOf(sides: Sides<Mark[]>, far: number): Likeness {
  const wanted = changesIn(sides.authors, sides.authorsBefore);
  const made = changesIn(sides.yours, sides.yoursBefore);
  const nearest = (change: Change, changes: Change[], all: Mark[]): number =>
    Math.min(
      ...[...changes, ...all.map((mark) => ({ mark }))].map((other) => gapBetween(change, other)),
      change.from ? gapBetween({ mark: change.mark }, { mark: change.from }) : Infinity,
    ) -
    change.mark.speed * FRAMES_OUT;
  const lacking = wanted.filter((change) => nearest(change, made, sides.yours) > LEEWAY);
  const extra = made.filter((change) => nearest(change, wanted, sides.authors) > LEEWAY);
  const gained = (now: Mark[], before: Mark[], model: Mark): number =>
    now.filter((mark) => isOfOneShape(mark, model)).length -
    before.filter((mark) => isOfOneShape(mark, model)).length;
  const concerned = [
    ...wanted.map(({ mark }) => mark),
    ...less(sides.authorsBefore, sides.authors, spelled),
  ];
  const miscounted = concerned.filter(
    (model) =>
      gained(sides.authors, sides.authorsBefore, model) !==
      gained(sides.yours, sides.yoursBefore, model),
  );
  if (lacking.length + extra.length + miscounted.length === 0) return 'same';
  // The same lines can be drawn in one stroke or in many.
  const ink = (changes: Change[]): number =>
    changes.reduce((sum, { mark }) => sum + (mark.kind === 'stroke' ? mark.length : 0), 0);
  const hasInk = Math.abs(ink(wanted) - ink(made)) <= ink(wanted) / 10;
  const counts = (mark: Mark): boolean => mark.kind !== 'stroke' || !hasInk;
  const isBeyond = (change: Change, changes: Change[], all: Mark[]): boolean =>
    nearest(change, changes, all) > far + change.mark.speed * FRAMES_OUT * 2;
  const isFar =
    miscounted.some(counts) ||
    lacking.some((change) => counts(change.mark) && isBeyond(change, made, sides.yours)) ||
    extra.some((change) => change.from && isBeyond(change, wanted, sides.authors));
  return isFar ? 'far' : 'near';
}

const overlap = ({ box: [l = 0, t = 0, r = 0, b = 0] }: Mark, { box }: Mark): boolean =>
  l < (box[2] ?? 0) && r > (box[0] ?? 0) && t < (box[3] ?? 0) && b > (box[1] ?? 0);

/** A new shape that something hides, or that has the colour of what is behind it, is not to be seen. */
function isPaintedOtherwise({ authors, yours, authorsBefore }: Sides<Mark[]>): boolean {
  const places = authors.map((mark) =>
    yours.findIndex((own) => gapBetween({ mark }, { mark: own }) <= LEEWAY),
  );
  const fresh = less(authors, authorsBefore, spelled);
  return authors.some((mark, at) =>
    authors.slice(0, at).some((under, below) => {
      const [own, ownUnder] = [places[at] ?? -1, places[below] ?? -1];
      const matters = fresh.includes(mark) || fresh.includes(under);
      if (!matters || own < 0 || ownUnder < 0 || !overlap(mark, under)) return false;
      if (mark.colour === under.colour) return false;
      const isBackground = below === 0 && yours[own]?.colour === yours[ownUnder]?.colour;
      return own < ownUnder || isBackground;
    }),
  );
}

/** Whether the task gives every number that the author's script did not have before. */
function areNumbersGiven({ code, task }: Reference): boolean {
  return code
    .filter(({ path }) => !path.endsWith('.css'))
    .every((file) => {
      const known = [...PLAIN_NUMBERS, ...numbersIn(file.oldText)];
      return newTokens([file], 'number').every(
        ({ text }) => known.includes(Number(text)) || givesNumber(task, Number(text)),
      );
    });
}

function colourFinding(
  sides: Sides<Moment>,
  at: number,
  { code, task }: Reference,
): Finding | null {
  const colours = eachSide(sides, ({ canvas }) => canvas?.marks.map(({ colour }) => colour) ?? []);
  const wanted = colours.authors.filter((colour) => !colours.authorsBefore.includes(colour));
  const lacked = wanted.filter((colour) => !colours.yours.includes(colour));
  if (lacked.length === 0) return null;
  const strings = newTokens(code, 'string').map(({ text }) => text.toLowerCase());
  const painted = code.flatMap(({ text }) => [...text.matchAll(/Style\s*=\s*["'](#?\w+)/g)]);
  const named = strings.filter(
    (text) => task.words.has(text) && painted.some(([, each]) => each?.toLowerCase() === text),
  );
  if (named.length > 0 && lacked.length === wanted.length) {
    const what = message('Your picture lacks the colour {colour}.', { colour: named[0] ?? '' });
    return { what, at, shows: 'canvas' };
  }
  const isOnlyColour = isAlike(
    shapesOf(sides.authors).map(spelled),
    shapesOf(sides.authorsBefore).map(spelled),
  );
  const hasText = sides.authors.canvas?.marks.some(({ kind }) => kind === 'text');
  return named.length > 0 || (isOnlyColour && !hasText) ? { at, shows: 'canvas' } : null;
}

const UNTOUCHED = message('Your picture is still as it was before this step.');
const OTHERWISE = message('Your picture is not the one that the step describes.');

/** The first difference decides, since in a game everything after it differs too. */
export function canvasFinding(
  moments: readonly Sides<Moment>[],
  actions: readonly Action[],
  reference: Reference,
): Finding | null {
  const painted = (moment: Moment): unknown => [moment.canvas?.marks, moment.canvas?.picture];
  const changesAt = moments.findIndex(
    (each) => !isAlike(painted(each.authors), painted(each.authorsBefore)),
  );
  const isUntouched = moments.every((each) =>
    isAlike(painted(each.yours), painted(each.yoursBefore)),
  );
  if (changesAt >= 0 && isUntouched) return { what: UNTOUCHED, at: changesAt, shows: 'canvas' };

  const [first] = moments;
  const width = first?.authors.canvas?.width ?? 0;
  const likenessAt = (at: number): Likeness => {
    const sides = moments[at];
    if (!sides) return 'far';
    const { picture } = sides.authors.canvas ?? {};
    const shapes = eachSide(sides, shapesOf);
    if (picture && picture === sides.yours.canvas?.picture) return 'same';
    return likenessOf(shapes, width * FAR);
  };
  const at = moments.findIndex((_, index) => likenessAt(index) !== 'same');
  if (at >= 0 && first) {
    // Before this step too, things may have moved in the learner's own way.
    const beganAlike = moments.slice(0, at + 2).every(({ authorsBefore, yoursBefore }) => {
      const since = { authors: authorsBefore, yours: yoursBefore };
      return likenessOf(eachSide({ ...first, ...since }, shapesOf), 0) === 'same';
    });
    const later = moments.findIndex((_, index) => index >= at && likenessAt(index) === 'far');
    // A thing that comes one frame late is missing at one moment only.
    const isOfTiming =
      /wait|sweep/.test(actions[later - 1]?.kind ?? '') && likenessAt(later + 1) === 'same';
    const lasts = later >= 0 && later <= at + 2 && !isOfTiming;
    const isWrong = lasts && beganAlike && areNumbersGiven(reference);
    return isWrong ? { what: OTHERWISE, at: later, shows: 'canvas' } : { at, shows: 'canvas' };
  }
  const shown = moments[Math.max(changesAt, 0)];
  if (!shown || changesAt < 0) return null;
  const isSamePicture = shown.authors.canvas?.picture === shown.yours.canvas?.picture;
  // Such as WebGL, whose shapes are not noted.
  if (shown.authors.canvas?.marks.length === 0 && shown.yours.canvas && !isSamePicture)
    return { at: changesAt, shows: 'canvas' };
  if (!isSamePicture && isPaintedOtherwise(eachSide(shown, shapesOf)))
    return { at: changesAt, shows: 'canvas' };
  return colourFinding(shown, changesAt, reference);
}
