// What the commits of a hand-in say. Formats 1 and 2 had nothing else, so these words must stay readable.
import { count } from '../../base/words.ts';
import type { HandedInStep } from './hand-in.ts';

/** The title of the first commit. */
export const SUMMARY = /^(.*): [\d,]+ steps? written, [\d,]+ passed$/;
/** The title of a commit that holds the lesson's own code. */
export const GIVEN = /^Given for “.*”$/;
export const NAMELESS = 'A learner';

const FROM_BEFORE = 'Written from the step before.';
const FROM_ANSWER = 'Changed from the author’s finished step.';
const PASSED = 'Check passed it.';
const SET_ASIDE = ' (set aside)';

/** A number in front would stand beside the step's own place in the bundle. */
export function titleOf({ title, label, isSetAside }: HandedInStep): string {
  if (isSetAside) return title + SET_ASIDE;
  return label ? `${title} (step ${label})` : title;
}

export function proseOf(step: HandedInStep): string {
  const { mode, isPassed, isSetAside, sawSolution, sawElsewhere } = step;
  const sentences = [
    isSetAside && 'The lesson does not have this step now.',
    mode === 'do' ? FROM_BEFORE : FROM_ANSWER,
    isPassed ? PASSED : 'Check has not passed it.',
    sawSolution && 'The solution was shown.',
    !sawSolution && sawElsewhere && 'The solution had been in sight elsewhere, as in a later step.',
  ];
  return sentences.filter(Boolean).join(' ');
}

type Told = Pick<HandedInStep, 'title' | 'label' | 'mode' | 'isPassed' | 'isSetAside'>;

/** Null for a commit that is not the learner's. */
export function stepToldBy(commitMessage: string): Told | null {
  const [subject = '', ...rest] = commitMessage.split('\n');
  const prose = rest.join('\n');
  if (!prose.includes(FROM_BEFORE) && !prose.includes(FROM_ANSWER)) return null;
  const isSetAside = subject.endsWith(SET_ASIDE);
  const [ending = '', label] = / \((?:step (\S+)|set aside)\)$/.exec(subject) ?? [];
  return {
    title: subject.slice(0, subject.length - ending.length),
    label,
    mode: prose.includes(FROM_BEFORE) ? 'do' : 'try',
    isPassed: prose.includes(PASSED),
    isSetAside,
  };
}

export function givenMessage(title: string): string {
  return `Given for “${title}”\n\nThe learner started from this code. Their own is in the next commit.`;
}

function verdictOn({ isPassed, mode, isSetAside, sawSolution }: HandedInStep): string {
  if (isSetAside) return 'not in this lesson, so it is not counted';
  if (mode === 'try') return 'changed the finished step, which is not counted';
  const verdict = isPassed ? 'passed' : 'not passed';
  return sawSolution ? `${verdict}, and the solution was shown` : verdict;
}

/** What a teacher sees first. */
export function summaryMessage(steps: readonly HandedInStep[], name: string): string {
  const written = steps.filter(({ mode, isSetAside }) => mode === 'do' && !isSetAside);
  const passed = written.filter(({ isPassed }) => isPassed).length;
  const rows = steps.map((step) => `- ${titleOf(step)}: ${verdictOn(step)}`);
  const caveat =
    '“Not passed” also covers code that was never checked, or was changed after its last Check.';
  const paragraphs = [
    `${name}: ${count(written.length, 'step')} written, ${passed} passed`,
    rows.join('\n'),
    passed < written.length && caveat,
  ];
  return paragraphs.filter(Boolean).join('\n\n');
}
