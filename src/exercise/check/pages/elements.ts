// Compares the elements that a step adds to a page, or takes from it.
import { message } from '../../../messages/messages.ts';
import type { SeenElement } from '../../../run/page/observation.ts';
import { givesNumber } from '../step-code.ts';
import type { Reference } from '../trial-runs.ts';
import { less } from '../wording.ts';
import type { Finding, Sides } from './finding.ts';

/** An address or a description is the learner's own. */
const FIXED_ATTRIBUTES = ['type', 'colspan'];
const CONTAINERS = /^(div|span)$/;
/** To be in one of these is as good as to be in any other, unless the step adds it. */
const LOOSE_PARENTS = /^(body|div|main|section|article)$/;
/** Without these, a link or a picture is none. */
const NEEDED = ['<a href>', '<img src>'];
/** Words that can mean only one element. */
const PLAIN_NAMES = new Map([
  ['ol', ['numbered', 'ordered']],
  ['ul', ['bullet', 'bullets', 'bulleted', 'unordered']],
]);

export function elementFinding(
  { authors, yours, authorsBefore, yoursBefore }: Sides<SeenElement[]>,
  at: number,
  { task }: Reference,
): Finding | null {
  const tagsOf = (elements: readonly SeenElement[]): string[] =>
    elements.filter(({ isShown }) => isShown).map(({ tag }) => tag);
  const [wanted, added] = [
    less(tagsOf(authors), tagsOf(authorsBefore)),
    less(tagsOf(yours), tagsOf(yoursBefore)),
  ];
  const isNamed = (tag: string): boolean =>
    task.quoted.some((text) => text.toLowerCase().split(/\W+/).includes(tag)) ||
    Boolean(PLAIN_NAMES.get(tag)?.some((word) => task.words.has(word)));
  const missing = less(
    less(wanted, added),
    less(tagsOf(yours), tagsOf(authorsBefore)).filter((tag) => !added.includes(tag)),
  );
  const hasOthers = less(added, wanted).length > 0;
  const lacked = missing.find(
    (tag) => !added.includes(tag) && (isNamed(tag) || (!hasOthers && !CONTAINERS.test(tag))),
  );
  if (lacked)
    return {
      at,
      what: message('Your page shows no new <code>{tag}</code>, and the author’s does.', {
        tag: `<${lacked}>`,
      }),
    };
  const times = (tags: readonly string[], tag: string): number =>
    tags.filter((each) => each === tag).length;
  const few = missing.find((tag) => added.includes(tag) && givesNumber(task, times(wanted, tag)));
  if (few && !hasOthers) {
    const what = message(
      'Your page has {found, number} new <code>{tag}</code>, and the step asks for {wanted, number}.',
      { tag: `<${few}>`, found: times(added, few), wanted: times(wanted, few) },
    );
    return { at, what, element: yours.findLast(({ tag }) => tag === few) };
  }
  const stays = less(
    less(tagsOf(authorsBefore), tagsOf(authors)),
    less(tagsOf(yoursBefore), tagsOf(yours)),
  );
  if (
    stays[0] &&
    wanted.length === 0 &&
    yours.some(({ tag, isShown }) => isShown && tag === stays[0])
  )
    return {
      at,
      what: message('Your page still shows <code>{tag}</code>, and the author’s does not.', {
        tag: `<${stays[0]}>`,
      }),
      element: yours.find(({ tag, isShown }) => isShown && tag === stays[0]),
    };
  if (missing.length > 0 || stays.length > 0) return { at };

  const factsOf = (elements: readonly SeenElement[]): string[] =>
    elements.flatMap(({ tag, attributes }) =>
      Object.entries(attributes).map(
        ([name, value]) =>
          `<${tag} ${name}${FIXED_ATTRIBUTES.includes(name) ? `="${value}"` : ''}>`,
      ),
    );
  const attributes = less(less(factsOf(authors), factsOf(authorsBefore)), factsOf(yours));
  const needed = attributes.find(
    (each) => NEEDED.includes(each) || isNamed(/ (\w+)/.exec(each)?.[1] ?? ''),
  );
  if (needed) return { at, what: message('Your page has no <code>{tag}</code>.', { tag: needed }) };
  if (attributes.length > 0) return { at };
  const valuesOf = (elements: readonly SeenElement[]): string[] =>
    elements.flatMap(({ attributes }) => Object.values(attributes));
  const value = less(valuesOf(authors), valuesOf(yours)).find((each) => task.quoted.includes(each));
  if (value)
    return {
      at,
      what: message('The step asks for “{value}”, and your page does not have it.', { value }),
    };
  // A learner may put a link or a picture in a paragraph of its own.
  const hasOwnParagraph = added.includes('p');
  const isLoose = (tag: string): boolean =>
    (LOOSE_PARENTS.test(tag) || (tag === 'p' && hasOwnParagraph)) && !wanted.includes(tag);
  const placesOf = (elements: readonly SeenElement[]): string[] =>
    elements.map(({ parent, tag }) => `${isLoose(parent) ? '' : parent} ${tag}`);
  const misplaced = less(less(placesOf(authors), placesOf(authorsBefore)), placesOf(yours));
  return misplaced.length > 0 ? { at } : null;
}
