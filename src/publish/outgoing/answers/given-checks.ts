// A step's checks as a class gets them when answers are left out.
import { KEYS, type DeclaredCheck, type Key } from '../../../outline/checks.ts';

/** A learner is never shown this, but a question with no answer needs someone to mark it. */
const MARKED_LATER = 'Marked by the teacher';
const MISTAKEN = { teacher: 'one of the checks has a mistake in it' };

/** A question keeps only itself and its choices: its hint, or what a teacher looks for, may be the answer. */
function asGiven(check: DeclaredCheck): object {
  const { question, choices, element, atLeast } = check;
  if (question) return { question, ...(choices.length > 0 && { choices }), teacher: MARKED_LATER };
  const written = { ...check, atLeast: element ? `${atLeast}` : undefined };
  const pairs = (Object.keys(KEYS) as Key[]).map((key) => [key, written[key]] as const);
  return Object.fromEntries(
    pairs.filter(([, value]) => typeof value === 'string' || Object.keys(value ?? {}).length > 0),
  );
}

/** A block that is written afresh, so that no comment or mistaken check comes along. JSON is YAML too. */
export function checkBlock(checks: readonly DeclaredCheck[], hasMistakenCheck: boolean): string {
  const given = [...checks.map(asGiven), ...(hasMistakenCheck ? [MISTAKEN] : [])];
  if (given.length === 0) return '';
  return `~~~check\n${given.map((check) => `- ${JSON.stringify(check)}\n`).join('')}~~~\n`;
}
