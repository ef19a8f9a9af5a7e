import { firstFew } from '../base/words.ts';
import { list, message, say, type Message } from '../messages/messages.ts';
import type { NamedRef } from './refs.ts';

type Named = Pick<NamedRef, 'kind' | 'name'>;

const MOST_NAMED = 12;

function listed(refs: readonly Named[]): Message {
  return firstFew(
    MOST_NAMED,
    refs.map(({ name }) => name),
  );
}

/** Such as "1 branch (main) and 2 tags (v1, v2)". */
export function refsMessage(refs: readonly Named[]): Message {
  const branches = refs.filter(({ kind }) => kind === 'branch');
  const tags = refs.filter(({ kind }) => kind === 'tag');
  const ofBranches = message('{n, plural, one {# branch} other {# branches}} ({names})', {
    n: branches.length,
    names: listed(branches),
  });
  const ofTags = message('{n, plural, one {# tag} other {# tags}} ({names})', {
    n: tags.length,
    names: listed(tags),
  });
  if (tags.length === 0) return branches.length > 0 ? ofBranches : message('no branch or tag');
  if (branches.length === 0) return ofTags;
  return message('{names}', { names: list([ofBranches, ofTags]) });
}

export function describeRefs(refs: readonly Named[]): string {
  return say(refsMessage(refs));
}
