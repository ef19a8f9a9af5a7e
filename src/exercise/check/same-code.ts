// Whether two versions of some code differ only in layout, comments, quotes and names.
import type { CodeOutline, Token } from '../../syntax/outline-code.ts';
import { textsOf, type CodeFile, type Task } from './step-code.ts';

interface Terms {
  task: Task;
  paths: readonly string[];
  /** A variable may have another name, unless the task or another file knows it by this one. */
  mayRename: boolean;
}

export function isSameCode(
  mine: readonly CodeFile[],
  others: readonly CodeFile[],
  { task, paths, mayRename }: Terms,
): boolean {
  const named = task.quoted.flatMap((text) => text.split(/[^\w$]+/));
  return paths.every((path) => {
    const [own, other] = [mine, others].map((files) => files.find((file) => file.path === path));
    const keeping = mayRename ? mine.filter((file) => file !== own) : [...mine, ...others];
    const kept = new Set([...named, ...textsOf(keeping, 'name')]);
    return own && other && spelled(own, kept) === spelled(other, kept);
  });
}

/** With a number in the place of each variable's name, unless that is among `keptNames`. */
function spelled({ tokens }: CodeOutline, keptNames: ReadonlySet<string>): string {
  const declared = tokens.filter(
    ({ kind, text, isTelling }) => kind === 'name' && isTelling && !keptNames.has(text),
  );
  const order = [...new Set(declared.map(({ text }) => text))];
  const word = ({ kind, text }: Token): unknown[] =>
    kind === 'name' && order.includes(text) ? [order.indexOf(text)] : [kind, text];
  return JSON.stringify(tokens.map(word));
}
