import { count, listFirst } from '../base/words.ts';
import type { NamedRef } from './refs.ts';

type Named = Pick<NamedRef, 'kind' | 'name'>;

const MOST_NAMED = 12;

function listed(refs: readonly Named[]): string {
  return listFirst(
    MOST_NAMED,
    refs.map(({ name }) => name),
  );
}

/** Such as "1 branch (main) and 2 tags (v1, v2)". */
export function describeRefs(refs: readonly Named[]): string {
  const branches = refs.filter(({ kind }) => kind === 'branch');
  const tags = refs.filter(({ kind }) => kind === 'tag');
  const parts = [
    branches.length > 0 && `${count(branches.length, 'branch', 'branches')} (${listed(branches)})`,
    tags.length > 0 && `${count(tags.length, 'tag')} (${listed(tags)})`,
  ];
  return parts.filter(Boolean).join(' and ') || 'no branch or tag';
}
