// Notes in a fresh draft where its steps stood, so that a save can tell what has moved.
import { utf8 } from '../../base/bytes.ts';
import { objectId } from '../../git/hash.ts';
import type { Tag } from '../../git/tags.ts';
import { ofSubject } from '../../outline/numbered.ts';
import {
  allSteps,
  type Convention,
  type Draft,
  type DraftStep,
  type Position,
  type Steps,
} from '../draft/draft.ts';
import { numberIn } from './numbers.ts';

export async function withPlacesNoted(draft: Draft, tags: readonly Tag[]): Promise<Draft> {
  const { convention } = draft;
  if (!convention) return draft;
  const tagged = convention === 'tags' ? withTags(draft.steps, tags) : draft.steps;
  const steps: DraftStep[] = [];
  let follows = draft.base;
  for (const step of withNumbers(tagged, convention, 0)) {
    const { asRead } = step;
    const whole = { follows, digest: await digestOf(step) };
    steps.push(asRead ? { ...step, asRead: { ...asRead, whole } } : step);
    follows = asRead?.endsAt ?? follows;
  }
  return { ...draft, steps };
}

/** How many of the first steps are just as they were read, and the commit that they end at. */
export async function untouchedStart(draft: Draft): Promise<{ count: number; tip: string | null }> {
  let tip = draft.base;
  let count = 0;
  for (const step of draft.steps) {
    const { asRead } = step;
    if (asRead?.whole?.follows !== tip || asRead.whole.digest !== (await digestOf(step))) break;
    tip = asRead.endsAt;
    count++;
  }
  return { count, tip };
}

function digestOf(step: DraftStep): Promise<string> {
  const matter = allSteps([step]).map(({ title, prose, source, patches, steps }) => [
    title,
    prose,
    source,
    patches.map(({ before, after }) => before + after),
    steps.length,
  ]);
  return objectId({ type: 'blob', content: utf8(JSON.stringify(matter)) });
}

function withTags(steps: Steps, tags: readonly Tag[]): DraftStep[] {
  return steps.map((step) => {
    const { asRead, title } = step;
    if (!asRead || step.steps.length === 0) return step;
    const tag = tags.find(
      ({ name, commit }) => commit === asRead.endsAt && `${title}: `.startsWith(`${name}: `),
    );
    if (tag) return { ...step, asRead: { ...asRead, tag: tag.name } };
    return { ...step, steps: withTags(step.steps, tags) };
  });
}

function numberOf(step: DraftStep, convention: Convention, depth: number): Position | null {
  switch (convention) {
    case 'numbered':
    case 'tortilla':
      return ofSubject(step.title);
    case 'tags':
      if (step.asRead?.tag) return numberIn(step.asRead.tag);
      return step.steps.some(({ asRead }) => asRead?.tag) ? numberIn(step.title) : null;
    case 'branches':
      return depth === 0 ? numberIn(step.title) : null;
    default:
      return null;
  }
}

function withNumbers(steps: Steps, convention: Convention, depth: number, heading = ''): Steps {
  if (depth > 1) return steps;
  const among: Position[] = [];
  return steps.map((given, index) => {
    const step = { ...given, steps: withNumbers(given.steps, convention, depth + 1, given.title) };
    const found = numberOf(step, convention, depth);
    if (!found || !step.asRead) return step;
    const position = { chapter: found.chapter, part: found.part };
    const isHeading = index === 0 && step.title === heading;
    if (!isHeading) among.push(position);
    return { ...step, asRead: { ...step.asRead, number: { ...position, depth, among } } };
  });
}
