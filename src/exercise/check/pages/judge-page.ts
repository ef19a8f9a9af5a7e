// Judges a page by what the step changes in it: its elements, their styles, and what its controls do.
import { message, say, type Words } from '../../../messages/messages.ts';
import type { Moment, Observation } from '../../../run/page/observation.ts';
import type { Action } from '../../../run/page/visit/actions.ts';
import type { Target } from '../../../run/target.ts';
import { troublesOf, type Attempt, type RunUnattended } from '../../attempt.ts';
import type { FileSet } from '../../runnable.ts';
import { branchName, newBranches } from '../probes.ts';
import { NOTHING } from '../programs.ts';
import { newTokens } from '../step-code.ts';
import { branchesOf, linesOf, type Answer, type Reference } from '../trial-runs.ts';
import type { Shown, Verdict } from '../verdict.ts';
import { compareSayings } from '../wording.ts';
import { canvasFinding } from './canvas.ts';
import { afterActions } from './describe-actions.ts';
import { elementFinding } from './elements.ts';
import { eachSide, elementsOf, isAlike, type Finding, type Sides } from './finding.ts';
import { keysIn } from './leads.ts';
import { areStylesSeen, styleFinding } from './styles.ts';
import { newsIn, textFinding } from './text.ts';
import { explorePage, visit, visitOnce, withReturn } from './visits.ts';

const BLANK: Moment = { elements: [], alerts: [], fields: [] };
const DECIDES = /^(if|while|switch|\?)$/;
const CANNOT_RUN = message('Your page cannot be run here.');

/** Null where the step changes nothing that can be seen in the page. */
export async function judgePage(
  reference: Reference,
  answer: Answer,
  target: Target,
  run: RunUnattended,
): Promise<Verdict | null> {
  const { exercise, code, probed, once } = reference;
  const explored = await explorePage(reference, target, run);
  const plan = explored.observed;
  if (explored.obstacle)
    return { outcome: 'unsure', summary: CANNOT_RUN, troubles: troublesOf(explored) };
  if (!plan) return null;
  const known = (set: FileSet, seed?: number): Promise<Attempt> =>
    visitOnce(reference, { target, plan, run }, set, seed);
  const authors = await withReturn(reference, plan, explored, (options) =>
    once(run, target, probed, [], options),
  );
  const yours = await visit(reference, plan, answer.files, (files, options) =>
    run(target, files, [], options),
  );
  const broken = brokenPage(target, authors, yours);
  if (broken || !yours.observed || !authors.observed) return broken;

  const attempts: Sides<Attempt> = {
    authors,
    yours,
    authorsBefore: await known(exercise.start.do),
    yoursBefore: await known(answer.before),
  };
  const all = authors.observed.moments.map((_, at) =>
    eachSide(
      attempts,
      ({ observed }) => observed?.moments[at] ?? observed?.moments.at(-1) ?? BLANK,
    ),
  );
  const said = eachSide(attempts, linesOf);
  const logs = !isAlike(said.authors, said.authorsBefore);
  if (!logs && all.every((each) => isAlike(seenIn(each.authors), seenIn(each.authorsBefore))))
    return null;

  const { actions, replied = [] } = yours.observed;
  const lost = all.findIndex((each) => each.yours.isMissed && !each.authors.isMissed);
  const moments = all.slice(0, lost < 0 ? yours.observed.moments.length : lost);
  const findings = findingsIn(moments, yours.observed, reference, answer);
  const ofLogs = logs
    ? compareSayings(
        [{ typed: replied, ...said }],
        { authors: code, yours: answer.code },
        reference.task,
      )
    : null;

  // With several questions, a learner may ask them in another order.
  const asksOtherwise =
    (replied.length > 1 && actions.length === 0) ||
    (replied.length > 0 && replied.length !== plan.replied?.length);
  const wrong = findings.find(({ what }) => what);
  if (wrong) {
    const isOfChance = async (): Promise<boolean> => {
      const varies = async (set: FileSet, usual: Attempt): Promise<boolean> =>
        !isAlike(
          (await known(set, 2)).observed?.moments.map(seenIn),
          usual.observed?.moments.map(seenIn),
        );
      if (!(await varies(probed, authors))) return false;
      const isNew = code.some(({ tokens, newLines }) =>
        tokens.some(({ text, line }) => /rand/i.test(text) && newLines.has(line)),
      );
      return isNew || !(await varies(exercise.start.do, attempts.authorsBefore));
    };
    const isUntouched = moments.every((each) =>
      isAlike(seenIn(each.yours), seenIn(each.yoursBefore)),
    );
    const isDoubtful =
      wrong.at > 0 && usesOtherControls(moments.slice(0, wrong.at + 1), actions, reference, answer);
    if (!isDoubtful && !asksOtherwise && (isUntouched || !(await isOfChance())))
      return verdictOn(target, wrong, moments, actions);
  }
  if (ofLogs?.outcome === 'differs' && actions.length === 0 && !asksOtherwise) {
    const shown = (lines: string[]): Shown => ({ text: lines.join('\n') || NOTHING });
    return {
      outcome: 'failed',
      summary: message('Your page does not print what the step asks for.'),
      evidence: { yours: shown(said.yours), authors: shown(said.authors) },
    };
  }

  const [doubt] = findings;
  if (doubt) return verdictOn(target, { ...doubt, what: undefined }, moments, actions);
  const taken = branchesOf(authors);
  const isAllTried =
    moments.length === all.length &&
    // Replies to a prompt are not varied, so what is decided by them has not been tried.
    !(replied.length > 0 && newTokens(code, 'other').some(({ text }) => DECIDES.test(text))) &&
    areStylesSeen(all.map(elementsOf), reference) &&
    code.every((file) =>
      newBranches(file).every((branch) => taken.includes(branchName(file.path, branch))),
    );
  if (isAllTried && (ofLogs?.outcome ?? 'agrees') === 'agrees')
    return { outcome: 'passed', summary: message('Your page does what the step asks for.') };
  return {
    outcome: 'unsure',
    summary: message(
      'Your page runs, and nothing in it is plainly wrong. Not all of it could be tried, so compare it with the author’s Result.',
    ),
  };
}

const seenIn = ({ elements, canvas, alerts, fields, hasLeft }: Moment): unknown => [
  elements,
  canvas,
  alerts,
  fields,
  hasLeft ?? false,
];

function brokenPage(target: Target, authors: Attempt, yours: Attempt): Verdict | null {
  const known = troublesOf(authors).map((trouble) => say(trouble.message));
  const troubles = troublesOf(yours).filter((trouble) => !known.includes(say(trouble.message)));
  if (yours.obstacle || (troubles.length > 0 && known.length > 0))
    return { outcome: 'unsure', summary: CANNOT_RUN, troubles };
  if (troubles.length === 0) return null;
  const { actions = [], failedAfter = 0 }: Partial<Observation> = yours.observed ?? {};
  const done = actions.slice(0, failedAfter);
  return {
    outcome: 'failed',
    summary: afterActions(done, message('Your page has an error.')),
    troubles,
    place: troubles[0],
    again:
      done.length > 0 ? { path: target.path, input: [], replay: { actions: done } } : undefined,
  };
}

/** The earliest first. */
function findingsIn(
  moments: readonly Sides<Moment>[],
  observed: Observation,
  reference: Reference,
  answer: Answer,
): Finding[] {
  const findings = moments.flatMap((sides, at) => [
    leavingFinding(sides, at),
    elementFinding(elementsOf(sides), at, reference),
    styleFinding(elementsOf(sides), at, reference, answer),
    fieldFinding(sides, at),
  ]);
  findings.push(
    textFinding(moments, observed, reference, answer),
    canvasFinding(moments, observed.actions, reference),
  );
  return findings.filter((finding) => finding !== null).sort((a, b) => a.at - b.at);
}

function leavingFinding({ authors, yours }: Sides<Moment>, at: number): Finding | null {
  if (Boolean(authors.hasLeft) === Boolean(yours.hasLeft)) return null;
  // In a game, it may only have ended a moment sooner.
  if (authors.hasLeft || authors.canvas) return { at };
  return { at, what: message('Your page is then loaded again, and loses what it showed.') };
}

/** Such as a field that the step empties. */
function fieldFinding(
  { authors, yours, authorsBefore }: Sides<Moment>,
  at: number,
): Finding | null {
  const isChanged = !isAlike(authors.fields, authorsBefore.fields);
  return isChanged && !isAlike(authors.fields, yours.fields) ? { at } : null;
}

/** Check may then have pressed the wrong thing, which is no fault of the learner's. */
function usesOtherControls(
  moments: readonly Sides<Moment>[],
  actions: readonly Action[],
  { code }: Reference,
  answer: Answer,
): boolean {
  const keys = keysIn(code);
  const hasOwnKeys = keysIn(answer.code).some((key) => !keys.includes(key));
  if (hasOwnKeys && actions.slice(0, moments.length).some(({ kind }) => kind === 'key'))
    return true;
  const count = ({ elements }: Moment): number =>
    elements.filter(({ tag }) => tag === 'button' || tag === 'input').length;
  const [first] = moments;
  const bringsControls = first && count(first.authors) !== count(first.authorsBefore);
  return Boolean(bringsControls) && moments.some(({ yours }) => yours.isGuess);
}

const OWN_WAY: Words = message(
  'Your page runs, and nothing in it is plainly wrong. It does things in a way of its own, so compare it with the author’s.',
);

function verdictOn(
  target: Target,
  { what, at, element, shows }: Finding,
  moments: readonly Sides<Moment>[],
  allActions: readonly Action[],
): Verdict {
  const sides = moments[at] as Sides<Moment>;
  const news = newsIn(sides, moments[0] ?? sides);
  const shown = (side: 'yours' | 'authors'): Shown => {
    const { canvas } = sides[side];
    if (shows === 'canvas' && canvas) return { text: '', picture: canvas.picture };
    return { text: (shows === 'text' && news[side]) || NOTHING };
  };
  const actions = allActions.slice(0, at);
  const marked = element && {
    selector: element.tag,
    nth: sides.yours.elements.filter(({ tag }) => tag === element.tag).indexOf(element),
  };
  const canRepeat = Boolean(marked ?? at > 0) && !actions.some(({ kind }) => kind === 'return');
  return {
    outcome: what ? 'failed' : 'unsure',
    summary: afterActions(actions, what ?? OWN_WAY),
    evidence: shows && { yours: shown('yours'), authors: shown('authors') },
    again: canRepeat ? { path: target.path, input: [], replay: { actions, marked } } : undefined,
  };
}
