// How well Check judges a step: it is given a right answer that is not the author's, and wrong ones.
import type { Words } from '../../messages/messages.ts';
import { isComponent, isPython, isScript, isWebPage } from '../../run/languages.ts';
import { Checker } from '../check/checker.ts';
import { hurried, MOST_MUTANTS, mutantsOf, type Mutant } from '../check/mutants.ts';
import { readAuthorsCode, readTask } from '../check/step-code.ts';
import { withTexts, type Exercise } from '../exercise.ts';
import type { Tools } from './run-step.ts';

export type WrongAnswer = Omit<Mutant, 'text'>;

export interface Review {
  /** What Check says to a right answer, where that is not "Well done". */
  toRightAnswer?: { outcome: 'unsure' | 'failed'; summary: Words };
  /** The wrong answers that get "Well done", at most one for a line. */
  passing: WrongAnswer[];
  /** How many wrong answers were tried, and how many more there was no time for. */
  tried: number;
  untried: number;
}

const MOST_PASSING = 4;
const MOST_MS = 15_000;

/**
 * Adds code that does nothing, to make a right answer that differs from the author's. Null for
 * other kinds of file.
 */
function withIdleCode(path: string, text: string): string | null {
  if (isPython(path)) return `${text}\npass\n`;
  if (isScript(path)) return `${text}\n;void 0;\n`;
  if (isWebPage(path)) return `${text}\n<template></template>\n`;
  if (/\.css$/i.test(path)) return `${text}\nno-such-element {}\n`;
  if (!isComponent(path)) return null;
  return text.includes('</script>')
    ? text.replace('</script>', '\n;void 0;\n</script>')
    : `${text}\n<style></style>\n`;
}

export async function reviewCheck(exercise: Exercise, { open, outline }: Tools): Promise<Review> {
  const { asked, checks, goal, prose } = exercise;
  const review: Review = { passing: [], tried: 0, untried: 0 };
  const code = (await readAuthorsCode(exercise, outline)).filter(({ path }) =>
    asked.includes(path),
  );
  const [first] = code;
  // The code alone cannot pass where a person decides, or a question has to be answered.
  if (!first || checks.some(({ teacher, question }) => teacher || question)) return review;

  const run = open();
  const checker = new Checker(exercise, outline);
  const idle = code.find(({ path, text }) => withIdleCode(path, text) !== null);
  const { path, text } = idle ?? first;
  const other = withTexts(goal, { [path]: withIdleCode(path, text) ?? `${text}\n.\n` });
  const { outcome, summary } = await checker.check(other, run);
  if (outcome === 'unsure' || (outcome === 'failed' && idle))
    return { ...review, toRightAnswer: { outcome, summary } };

  const deadline = Date.now() + MOST_MS;
  for (const { text: wrong, ...mutant } of mutantsOf(code, readTask(prose), MOST_MUTANTS)) {
    const isTold = review.passing.some(
      ({ path: file, line }) => file === mutant.path && line === mutant.line,
    );
    if (isTold) continue;
    if (Date.now() > deadline || review.passing.length >= MOST_PASSING) {
      review.untried++;
      continue;
    }
    review.tried++;
    const verdict = await checker.check(withTexts(goal, { [mutant.path]: wrong }), hurried(run));
    if (verdict.outcome === 'passed') review.passing.push(mutant);
  }
  return review;
}
