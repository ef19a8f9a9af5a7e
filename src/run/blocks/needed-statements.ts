// Works out from names which statements of the blocks above a block has to have run.
import type { Statement } from '../../syntax/statements.ts';

export interface Placed extends Statement {
  /** Which block it is in, from 0. */
  block: number;
  text: string;
}

export interface Needed {
  statement: Placed;
  /** False for one that only may change what is needed, such as `shuffle(cards)`. */
  isEssential: boolean;
}

/** `from turtle import *` is needed for any name that nothing else gives, other than these. */
const BUILT_IN =
  /^(abs|all|any|bin|bool|bytes|chr|complex|dict|dir|divmod|enumerate|eval|filter|float|format|frozenset|[gs]etattr|hasattr|hash|help|hex|id|input|int|isinstance|issubclass|iter|len|list|map|max|min|next|object|open|ord|pow|print|property|range|repr|reversed|round|set|sorted|str|sum|super|tuple|type|vars|zip|\w*(Error|Exception|method)|__\w+__)$/;
const IMPORTS_ALL = /^from \S+ import \*/;
const OPENED_FILE = /\bopen\(\s*['"](?:\.\/)?([^'"\n]+)['"](?:\s*,\s*(?:mode=)?['"](\w))?/g;
/** It would hold up the run, or end it, for the sake of a change that it may not even make. */
const HOLDS_UP =
  /\b(input|prompt|alert|confirm|sleep|exit|quit|help|done|mainloop|exitonclick)\(|^while\b/;
const SETS_UP = /^(\w+)(?:\.\w+(?:\(\))?)*\.(?:\w+ *=|(?:seed|append|insert|chdir)\()/;
const ONLY_SHOWS = /^(print|console\.log)\([^()]*\);?(\s*(#|\/\/).*)?$/;

/** A file that one block writes and another reads is treated as a name. */
export function withFileNames(statement: Placed): Placed {
  const binds = new Set(statement.binds);
  const uses = new Set(statement.uses);
  for (const [, path, mode] of statement.text.matchAll(OPENED_FILE)) {
    if (mode === 'w' || mode === 'a') binds.add(`/${path}`);
    if (mode !== 'w') uses.add(`/${path}`);
  }
  return { ...statement, binds, uses };
}

/** Those of `earlier` that `own` needs, in their order. */
export function neededStatements(earlier: readonly Placed[], own: readonly Placed[]): Needed[] {
  const needed = new Map<number, boolean>();
  const wanted: { name: string; before: number; isEssential: boolean }[] = [];
  const include = (at: number, isEssential: boolean): void => {
    const { uses, text } = earlier[at] as Placed;
    if (needed.get(at) === true || needed.get(at) === isEssential) return;
    needed.set(at, isEssential);
    // A function looks its names up when it is called, which may be in the block itself.
    const places = /\b(def|lambda|function|class)\b|=>/.test(text) ? [at, earlier.length] : [at];
    for (const before of places)
      for (const name of uses) wanted.push({ name, before, isEssential });
  };
  for (const name of namesFromOutside(own))
    wanted.push({ name, before: earlier.length, isEssential: true });

  const seen = new Set<string>();
  // The list grows while it is being read.
  for (const each of wanted) {
    const { name, before, isEssential } = each;
    if (seen.has(JSON.stringify(each))) continue;
    seen.add(JSON.stringify(each));
    const above = earlier.slice(0, before);
    let at = above.findLastIndex(({ binds }) => binds.has(name));
    if (at === -1 && !BUILT_IN.test(name) && !name.startsWith('/'))
      at = above.findLastIndex(({ text }) => IMPORTS_ALL.test(text));
    if (at === -1) continue;
    include(at, isEssential);
    // A branch that gives the name a value may not be taken.
    if (/^(if|try|while)\b/.test(above[at]?.text ?? '')) wanted.push({ ...each, before: at });
    for (const change of changesAfter(above, at)) include(change, false);
  }
  return [...needed]
    .sort(([a], [b]) => a - b)
    .map(([at, isEssential]) => ({ statement: earlier[at] as Placed, isEssential }));
}

function namesFromOutside(own: readonly Placed[]): Set<string> {
  const bound = new Set(
    own.filter(({ kind }) => kind === 'function').flatMap(({ binds }) => [...binds]),
  );
  const all = new Set(own.flatMap(({ binds }) => [...binds]));
  const names = new Set<string>();
  for (const { kind, uses, binds } of own) {
    const known = kind === 'function' ? all : bound;
    for (const name of uses) if (!known.has(name)) names.add(name);
    for (const name of binds) bound.add(name);
  }
  return names;
}

/** The later statements that may change what the one at `at` made, also under another name. */
function changesAfter(statements: readonly Placed[], at: number): number[] {
  const { kind, binds } = statements[at] as Placed;
  const isValue = kind === 'other' || kind === 'expression';
  const followed = new Set(binds);
  const changes: number[] = [];
  for (let later = at + 1; later < statements.length; later++) {
    const { uses, binds: bound, text } = statements[later] as Placed;
    // Using a module, a function or a class does not change it; setting it up does.
    const isTouched = isValue
      ? [...uses].some((name) => followed.has(name))
      : followed.has(SETS_UP.exec(text)?.[1] ?? '');
    for (const name of bound) {
      if (isTouched) followed.add(name);
      else followed.delete(name);
    }
    if (isTouched && !HOLDS_UP.test(text) && !ONLY_SHOWS.test(text)) changes.push(later);
  }
  return changes;
}
