import type { NamedRef } from '../../git/refs.ts';
import { nextEditionName } from '../../outline/editions.ts';

/** A name that no branch has yet, such as `main-tree`, or the next edition's. */
export function suggestName(source: string, suffix: string, refs: readonly NamedRef[]): string {
  if (suffix === 'tree' || suffix === 'tutorial') {
    const edition = nextEditionName(source, refs, new Date());
    if (edition) return edition;
  }
  const isNamed = refs.some(({ revision }) => revision === source);
  const stem = isNamed
    ? source.replace(/^(heads|origin)\/|-(tree|linear|joined|tutorial)(-\d+)?$/g, '')
    : 'tutorial';
  const taken = new Set(refs.map(({ name }) => name));
  let name = `${stem}-${suffix}`;
  for (let count = 2; taken.has(name); count++) name = `${stem}-${suffix}-${count}`;
  return name;
}

/** Names the form that a history is most likely to be rewritten into. */
export function rewriteSuffix({
  structure,
  alternatives,
}: {
  structure: string;
  alternatives: readonly string[];
}): 'linear' | 'tree' {
  if (structure === 'markers') return 'tree';
  return [structure, ...alternatives].includes('merges') ? 'linear' : 'tree';
}

/** Leaves out the source's version of a branch that has been changed here. */
export function ownBranches(refs: readonly NamedRef[]): NamedRef[] {
  return refs.filter(({ kind, name }) => kind === 'branch' && !name.startsWith('origin/'));
}

/** The branch that the address names, or else the one being read; empty when there is neither. */
export function branchToShare(
  branches: readonly NamedRef[],
  named: string,
  beingRead: string,
): string {
  const branch =
    branches.find(({ name }) => name === named) ??
    branches.find(({ revision }) => revision === beingRead);
  return branch?.name ?? '';
}
