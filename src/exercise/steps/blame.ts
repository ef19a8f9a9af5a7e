// Whether a crash is a mistake in the program, or only comes of nonsense that was typed to it.
import { say } from '../../messages/messages.ts';
import type { Token } from '../../syntax/outline-code.ts';
import type { Attempt } from '../attempt.ts';
import type { CodeFile } from '../check/step-code.ts';
import { branchesOf } from '../check/trial-runs.ts';
import type { Trouble } from '../transcript.ts';

/** `doubtful` is a line that uses what was typed, and that nothing typed got past. */
export type Blame = 'program' | 'input' | 'doubtful';

// These match what Python and JavaScript themselves say, which is never translated.
const UNKNOWN_NAME =
  /NameError: name '(.+?)'|ReferenceError: (?:Can't find variable: )?([\w$]+)(?: is not defined|$)/;
const WRONG_FOR_ANY_INPUT =
  /\b(AttributeError|ImportError|ModuleNotFoundError|TypeError|ReferenceError)\b/;
/** A search that found nothing, a function that had no branch for the input, or a text that was refused. */
const ABOUT_A_VALUE = /NoneType|\b(undefined|null|NaN|Invalid|valid|Failed to)\b/;
const ON_PURPOSE = /^(raise|throw|assert)$/;
const READS_INPUT = /^(input|stdin|prompt|question|readline|readFileSync)$/;

const tokensAt = (code: readonly CodeFile[], { path, line }: Trouble): Token[] =>
  code.find((file) => file.path === path)?.tokens.filter((token) => token.line === line) ?? [];

function declaredNames(code: readonly CodeFile[]): Set<string> {
  const tokens = code.flatMap((file) => file.tokens);
  const declaring = tokens.filter(({ kind, isTelling }) => kind === 'name' && isTelling);
  const functions = code.flatMap(({ branches }) => branches.flatMap((each) => each.function ?? []));
  return new Set([...declaring.map(({ text }) => text), ...functions.map(({ name }) => name)]);
}

/** Whether the error would come whatever had been typed, as a misspelt name's does. */
export function isSlip(
  trouble: Trouble,
  typed: readonly unknown[],
  code: readonly CodeFile[],
): boolean {
  const said = say(trouble.message);
  if (tokensAt(code, trouble).some(({ text }) => ON_PURPOSE.test(text) || text === 'eval'))
    return false;
  const [, pythons, scripts] = UNKNOWN_NAME.exec(said) ?? [];
  const name = pythons ?? scripts;
  // A variable that only some branches set is missing for input that takes none of them.
  if (name) return !typed.includes(name) && !declaredNames(code).has(name);
  const quotesInput = typed.some((line) => said.includes(`'${line}'`));
  return WRONG_FOR_ANY_INPUT.test(said) && !ABOUT_A_VALUE.test(said) && !quotesInput;
}

/** Errs towards yes: a name that shares a line with input, or with such a name, may hold input. */
function mayUseInput(trouble: Trouble, code: readonly CodeFile[]): boolean {
  const declared = declaredNames(code);
  const lines = new Map<string, string[]>();
  for (const { path, tokens, branches } of code) {
    for (const { kind, text, line } of tokens) {
      if (kind === 'string' || !(declared.has(text) || READS_INPUT.test(text))) continue;
      // What a function returns may be anything that is in it.
      const holder = branches.find(
        (each) => each.function && line >= each.firstLine && line <= each.lastLine,
      );
      const names =
        lines.get(`${path}:${line}`) ?? (holder?.function ? [holder.function.name] : []);
      lines.set(`${path}:${line}`, [...names, text]);
    }
  }
  const holding = new Set([...lines.values()].flat().filter((name) => READS_INPUT.test(name)));
  for (const name of holding) {
    for (const names of lines.values())
      if (names.includes(name)) for (const other of names) holding.add(other);
  }
  const own = tokensAt(code, trouble);
  return own.length === 0 || own.some(({ kind, text }) => kind !== 'string' && holding.has(text));
}

/** As when there are branches for below 18 and above it, and none for 18. */
function isBetweenBranches(crash: Attempt, sound: readonly Attempt[]): boolean {
  if (/ZeroDivisionError/.test(say(crash.troubles[0]?.message ?? ''))) return false;
  const soundInputs = new Set(sound.map(({ typed }) => typed.slice(0, crash.typed.length).join()));
  return crash.typed.some((line, at) =>
    [-1, 1].every((by) => soundInputs.has(crash.typed.with(at, String(Number(line) + by)).join())),
  );
}

/** `sound` are the program's runs that had no error. All report the branches that they took. */
export function blameFor(
  crash: Attempt,
  sound: readonly Attempt[],
  code: readonly CodeFile[],
): Blame {
  const [trouble] = crash.troubles as [Trouble];
  if (isSlip(trouble, crash.typed, code)) return 'program';
  if (tokensAt(code, trouble).some(({ text }) => ON_PURPOSE.test(text)))
    return sound.length > 0 ? 'input' : 'doubtful';
  if (isBetweenBranches(crash, sound)) return 'program';
  const taken = branchesOf(crash);
  const worksForOthers = sound
    .map(branchesOf)
    .some((branches) => taken.every((branch) => branches.includes(branch)));
  if (worksForOthers) return 'input';
  return mayUseInput(trouble, code) ? 'doubtful' : 'program';
}
