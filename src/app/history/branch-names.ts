import type { NamedRef } from '../../git/refs.ts';
import { nextEditionName } from '../../outline/editions.ts';

/** A name that no branch has yet, such as `main-tree`, or the next edition's. */
export function suggestName(source: string, suffix: string, refs: readonly NamedRef[]): string {
  const edition =
    (suffix === 'tree' || suffix === 'tutorial') && nextEditionName(source, refs, new Date());
  if (edition) return edition;
  const isNamed = refs.some(({ revision }) => revision === source);
  const stem = isNamed
    ? source.replace(/^(heads|origin)\/|-(tree|linear|joined|tutorial)(-\d+)?$/g, '')
    : 'tutorial';
  const taken = new Set(refs.map(({ name }) => name));
  let name = `${stem}-${suffix}`;
  for (let count = 2; taken.has(name); count++) name = `${stem}-${suffix}-${count}`;
  return name;
}

/** A word as a shell needs it. */
export function shellWord(word: string): string {
  return /^[\w./:@+-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}
