// A step's questions. An answer is the text of a file in the learner's work, so it goes wherever their code goes.
import { message } from '../messages/messages.ts';
import type { DeclaredCheck } from '../outline/checks.ts';
import type { Verdict } from './check/verdict.ts';
import { textAt, type Exercise } from './exercise.ts';
import type { FileSet } from './runnable.ts';

export interface Question extends Pick<DeclaredCheck, 'choices' | 'answer' | 'hint' | 'teacher'> {
  text: string;
  /** Whether more than one choice is right. */
  isOfSeveral: boolean;
  /** The file that holds the learner's answer. */
  path: string;
}

/** The file begins with the question, as a quotation, for the teacher who reads it. */
const QUOTED_QUESTION = /^(> .*\n)+\n/;

export function questionsOf(checks: readonly DeclaredCheck[]): Question[] {
  return checks
    .filter(({ question }) => question)
    .map(({ question = '', choices, answer, hint, teacher, isOfSeveral }, at) => ({
      text: question,
      path: at === 0 ? 'my-answer.txt' : `my-answer-${at + 1}.txt`,
      isOfSeveral: isOfSeveral ?? answer.length > 1,
      choices,
      answer,
      hint,
      teacher,
    }));
}

export function isAnswerPath(path: string): boolean {
  return /^my-answer(-\d+)?\.txt$/.test(path);
}

export function asksOnlyQuestions({ asked, checks }: Exercise): boolean {
  return asked.length === 0 && checks.some(({ question }) => question);
}

export function answerFile({ text }: Question, answer: string): string {
  return `${text.replace(/^/gm, '> ')}\n\n${answer}\n`;
}

export function answerIn(file = ''): string {
  return file.replace(QUOTED_QUESTION, '').replace(/\n$/, '');
}

/**
 * The chosen options as an answer, with empty lines between them. They are stored as text, so
 * reordering the choices does no harm.
 */
export function choosing(choices: readonly string[]): string {
  return choices.map((choice) => choice.trim().replace(/\n\s*\n/g, '\n')).join('\n\n');
}

export function chosenIn({ choices }: Question, answer: string): string[] {
  const given = answer.split('\n\n');
  return choices.filter((choice) => given.includes(choosing([choice])));
}

function plain(text: string): string {
  return text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[“”„]/g, '"')
    .replace(/[‘’]/g, "'")
    .replace(/`|(?<=[\p{L}\p{N}])[.!?。]+\s*$/gu, '')
    .trim()
    .replace(/\s+/g, ' ');
}

function isSameAnswer(given: string, accepted: string): boolean {
  const isNumber = (text: string): boolean => /^[-+]?(0|[1-9]\d{0,14})(\.\d+)?$/.test(text);
  if (isNumber(given) && isNumber(accepted)) return Number(given) === Number(accepted);
  // "1 2" is not "12".
  const joined = (text: string): string => text.replace(/(?<!\d) | (?!\d)/g, '');
  return joined(given) === joined(accepted);
}

/** With a space at each end. "A loop", `print()` and `<ul>` are "loop", "print" and "ul". */
function wordsOf(text: string): string {
  const bare = text.replace(/^(an?|the) (?=\p{L}{3})|\(\)|["',;:]/gu, '');
  return ` ${bare.replace(/<(\w+)>/g, '$1')} `;
}

function outcomeOf(question: Question, answer: string): Verdict['outcome'] {
  if (question.answer.length === 0) return 'passed';
  if (question.choices.length > 0) {
    const chosen = chosenIn(question, answer);
    const isRight = question.choices.every(
      (choice) => chosen.includes(choice) === question.answer.includes(choice),
    );
    return isRight ? 'passed' : 'failed';
  }
  // A teacher marks this one, and may accept words that are not listed.
  if (question.teacher) return 'passed';
  const given = plain(answer);
  const accepted = question.answer.map(plain);
  if (accepted.some((each) => isSameAnswer(given, each))) return 'passed';
  // An answer that only contains an accepted one is unsure: "It is not a loop" contains "a loop".
  return accepted.some((each) => wordsOf(given).includes(wordsOf(each))) ? 'unsure' : 'failed';
}

/**
 * Judges a step's questions; null if it has none. One that only a teacher can mark passes once it
 * is answered.
 */
export async function judgeAnswers(
  checks: readonly DeclaredCheck[],
  files: FileSet,
): Promise<Verdict | null> {
  const questions = questionsOf(checks);
  if (questions.length === 0) return null;
  let doubt: Verdict | undefined;
  for (const [at, question] of questions.entries()) {
    const which = { n: questions.length, number: at + 1 };
    const written = answerIn(await textAt(files, question.path));
    const answer = question.choices.length > 0 ? choosing(chosenIn(question, written)) : written;
    if (!answer.trim()) {
      const summary = message(
        '{n, plural, one {Answer the question first.} other {Answer question {number} first.}}',
        { n: which.n, number: which.number },
      );
      return { outcome: 'failed', summary, hint: question.hint };
    }
    const outcome = outcomeOf(question, answer);
    if (outcome === 'failed') {
      const summary = message(
        '{n, plural, one {That is not the answer.} other {That is not the answer to question {number}.}}',
        { n: which.n, number: which.number },
      );
      return { outcome, summary, hint: question.hint };
    }
    if (outcome === 'unsure') {
      const summary = message(
        '{n, plural, one {Your answer} other {Your answer to question {number}}} may be right, but it is not in the words that Check knows. Try another short way to say it.',
        { n: which.n, number: which.number },
      );
      doubt ??= { outcome, summary };
    }
  }
  const summary = message('{n, plural, one {That is right.} other {All # answers are right.}}', {
    n: questions.length,
  });
  return doubt ?? { outcome: 'passed', summary };
}
