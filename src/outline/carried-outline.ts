// A lesson without its answers has no history to read steps from, so its edition lists them.
import { corrupt } from '../git/corrupt.ts';
import { message } from '../messages/messages.ts';
import type { TriedCheck } from './checks.ts';
import { readCredits } from './credits.ts';
import type { Outline, Step, Withheld } from './outline.ts';

type Fields = Record<string, unknown>;

function refuse(): never {
  throw corrupt(message('the description of its lesson is incomplete'));
}

const fields = (value: unknown): Fields =>
  typeof value === 'object' && value ? (value as Fields) : refuse();
const text = (value: unknown): string => (typeof value === 'string' ? value : refuse());
const items = (value: unknown): unknown[] => (Array.isArray(value) ? value : refuse());
const objectId = (value: unknown): string => /^[\da-f]{40}$/.exec(text(value))?.[0] ?? refuse();

function optional<T>(value: unknown, read: (given: Fields) => T): T | undefined {
  return value === undefined ? undefined : read(fields(value));
}

function triedOf(value: unknown): TriedCheck {
  const { gives, countsPrompts } = fields(value);
  return {
    gives: gives === undefined ? undefined : text(gives),
    countsPrompts: countsPrompts === true,
  };
}

function withheldOf(given: Fields): Withheld {
  const { asked, renamedFrom, tests, ofSeveral, tried = [], passingTests = {} } = given;
  const passing = Object.entries(fields(passingTests)).map(([path, names]) => [
    path,
    items(names).map(text),
  ]);
  const renames = Object.entries(fields(renamedFrom)).map(([path, old]) => [path, text(old)]);
  return {
    asked: items(asked).map(text),
    renamedFrom: Object.fromEntries(renames),
    tests: items(tests).map(text),
    hasGaps: given.hasGaps === true,
    ofSeveral: items(ofSeveral).map(text),
    tried: items(tried).map(triedOf),
    passingTests: Object.fromEntries(passing),
  };
}

function stepOf(value: unknown): Step {
  const step = fields(value);
  return {
    id: text(step.id),
    commit: objectId(step.commit),
    title: text(step.title),
    prose: text(step.prose),
    afterword: text(step.afterword ?? ''),
    author: text(step.author),
    authored: Number(step.authored) || 0,
    before: objectId(step.before),
    after: objectId(step.after),
    steps: items(step.steps).map(stepOf),
    numbering: optional(step.numbering, ({ label, name, rest }) => ({
      label: text(label),
      name: text(name),
      rest: text(rest),
    })),
    proseSource: optional(step.proseSource, ({ tree, path, linksFrom }) => ({
      tree: objectId(tree),
      path: text(path),
      linksFrom: text(linksFrom ?? path),
    })),
    isSolution: step.isSolution === true,
    finishesTemplate: step.finishesTemplate === true,
    isAlwaysOpen: step.isAlwaysOpen === true,
    // Its commit is not the author's, so its id would lead nowhere.
    isUnsaved: true,
    withheld: withheldOf(fields(step.withheld)),
    exercise: optional(step.exercise, ({ asked, tests, goesOn }) => ({
      asked: items(asked).map(text),
      tests: items(tests).map(text),
      goesOn: goesOn === true,
    })),
  };
}

/** Field by field, since anyone may have written it. */
export function readCarriedOutline(value: unknown): Pick<Outline, 'steps' | 'preface' | 'credits'> {
  const { steps, preface, credits } = fields(value);
  return {
    steps: items(steps).map(stepOf),
    credits: optional(credits, readCredits),
    preface: optional(preface, (given) => ({
      text: text(given.text),
      tree: objectId(given.tree),
      path: text(given.path),
    })),
  };
}
