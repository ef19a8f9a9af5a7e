// Judges a page by what the step changes in it: its elements, their styles, and what its controls do.
import { message, say, type Words } from '../../messages/messages.ts';
import type { Moment, Observation, SeenElement } from '../../run/page/observation.ts';
import type { Target } from '../../run/target.ts';
import { troublesOf, type RunUnattended } from '../attempt.ts';
import type { FileSet } from '../runnable.ts';
import { branchName, newBranches } from './probes.ts';
import { quotedInput } from './programs.ts';
import { newTokens, textsOf } from './step-code.ts';
import { branchesOf, linesOf, type Answer, type Reference } from './trial-runs.ts';
import type { Verdict } from './verdict.ts';
import { compareSayings, less } from './wording.ts';

/** One moment on each side, with this step and before it. */
type Sides = Record<'authors' | 'yours' | 'authorsBefore' | 'yoursBefore', readonly SeenElement[]>;
/** With words, something is wrong. `unclear` is a difference that may be the learner's own choice. */
type Finding = Words | { unclear: true } | null;

const UNCLEAR = { unclear: true } as const;
/** What a script most often sets, which the author's style sheets may never name. */
const USUAL_PROPERTIES = ['color', 'background-color', 'font-size', 'font-weight', 'text-align'];
/** Any layout can be had in several ways, but these have only one. */
const ONE_WAY = /^(color|font-(size|weight|style|family))$/;
/** An address or a description is the learner's own. */
const FIXED_ATTRIBUTES = ['type', 'colspan'];
const CONTAINERS = /^(div|span)$/;

/** Null where the step changes nothing that can be seen in the page. */
export async function judgePage(
  reference: Reference,
  answer: Answer,
  target: Target,
  run: RunUnattended,
): Promise<Verdict | null> {
  const { exercise, code, probed, once } = reference;
  const declared = [...new Set(newTokens(code, 'property').map(({ text }) => text))];
  const options = {
    probe: { properties: [...new Set([...declared, ...USUAL_PROPERTIES])], queries: [] },
  };
  const authors = await once(run, target, probed, [], options);
  if (authors.obstacle)
    return {
      outcome: 'unsure',
      summary: message('Your page cannot be run here.'),
      troubles: troublesOf(authors),
    };
  if (!authors.observed) return null;
  const yours = await run(target, answer.files, [], options);
  const known = troublesOf(authors).map((trouble) => say(trouble.message));
  const troubles = troublesOf(yours).filter((trouble) => !known.includes(say(trouble.message)));
  if (yours.obstacle || (troubles.length > 0 && known.length > 0))
    return { outcome: 'unsure', summary: message('Your page cannot be run here.'), troubles };
  if (troubles.length > 0)
    return {
      outcome: 'failed',
      summary: message('Your page has an error.'),
      troubles,
      place: troubles[0],
    };
  if (!yours.observed) return null;

  const before = async (set: FileSet): Promise<Observation | undefined> =>
    (await once(run, target, set, [], options)).observed;
  const seen = {
    authors: authors.observed,
    yours: yours.observed,
    authorsBefore: await before(exercise.start.do),
    yoursBefore: await before(answer.before),
  };
  const at = (observation: Observation | undefined, index: number): readonly SeenElement[] =>
    (observation?.moments[index] ?? observation?.moments.at(-1))?.elements ?? [];
  const sides = seen.authors.moments.map((_, index): Sides => ({
    authors: at(seen.authors, index),
    yours: at(seen.yours, index),
    authorsBefore: at(seen.authorsBefore, index),
    yoursBefore: at(seen.yoursBefore, index),
  }));
  if (sides.every((each) => JSON.stringify(each.authors) === JSON.stringify(each.authorsBefore)))
    return null;

  // Presses can be compared only where both pages have as many controls.
  const compared = seen.yours.moments.length === sides.length ? sides : sides.slice(0, 1);
  const findings = compared.flatMap((each, index) =>
    [
      elementFinding(each, reference),
      styleFinding(each, reference, answer),
      canvasFinding(each),
    ].map((finding) => ({ finding, index })),
  );
  findings.push(textFinding(compared, seen.authors.typed, reference, answer));
  const wrong = findings.find(({ finding }) => finding && finding !== UNCLEAR);
  if (wrong) {
    const again = await once(run, target, probed, [], { ...options, seed: 2 });
    const isSteady = JSON.stringify(again.observed) === JSON.stringify(authors.observed);
    if (isSteady)
      return failure(
        wrong.finding as Words,
        seen.yours.moments[wrong.index],
        sides[wrong.index] as Sides,
      );
  }

  const taken = branchesOf(authors);
  const isAllRun = code.every((file) =>
    newBranches(file).every((branch) => taken.includes(branchName(file.path, branch))),
  );
  const isAllSeen = declared.every((property) =>
    sides.some((each) =>
      gainedStyles(each.authors, each.authorsBefore).some(([, name]) => name === property),
    ),
  );
  // Its alerts, and its console.
  const [said, saidBefore, yoursSaid] = [
    authors,
    await once(run, target, exercise.start.do, [], options),
    yours,
  ].map((attempt) => linesOf(attempt).join('\n'));
  const isSaid = said === saidBefore || said === yoursSaid;
  if (
    isAllRun &&
    isAllSeen &&
    isSaid &&
    compared === sides &&
    findings.every(({ finding }) => !finding)
  )
    return { outcome: 'passed', summary: message('Your page does what the step asks for.') };
  return {
    outcome: 'unsure',
    summary: message(
      'Your page runs, and nothing in it is plainly wrong. Not all of it could be tried, or it does things in a way of its own, so compare it with the author’s Result.',
    ),
  };
}

function failure(what: Words, moment: Moment | undefined, sides: Sides): Verdict {
  const { n, typed: pressed } = quotedInput(moment?.pressed ?? []);
  const summary = message(
    '{n, plural, =0 {{what}} one {{pressed} was pressed. {what}} other {These were pressed: {pressed}. {what}}}',
    { n, pressed, what },
  );
  const [yours, authors] = [sides.yours, sides.authors].map((elements) =>
    textsIn(elements).join('\n'),
  ) as [string, string];
  const evidence = {
    yours: { text: yours || message('(nothing)') },
    authors: { text: authors || message('(nothing)') },
  };
  return { outcome: 'failed', summary, evidence: what === WRONG_TEXT ? evidence : undefined };
}

function elementFinding(
  { authors, yours, authorsBefore, yoursBefore }: Sides,
  { task }: Reference,
): Finding {
  const tagsOf = (elements: readonly SeenElement[]): string[] =>
    elements.filter(({ isShown }) => isShown).map(({ tag }) => tag);
  const [wanted, added] = [
    less(tagsOf(authors), tagsOf(authorsBefore)),
    less(tagsOf(yours), tagsOf(yoursBefore)),
  ];
  const isNamed = (tag: string): boolean =>
    task.quoted.some((text) => text.toLowerCase().split(/\W+/).includes(tag));
  const missing = less(
    less(wanted, added),
    less(tagsOf(yours), tagsOf(authorsBefore)).filter((tag) => !added.includes(tag)),
  );
  const hasOthers = less(added, wanted).length > 0;
  const lacked = missing.find(
    (tag) => !added.includes(tag) && (isNamed(tag) || (!hasOthers && !CONTAINERS.test(tag))),
  );
  if (lacked)
    return message('Your page shows no new <code>{tag}</code>, and the author’s does.', {
      tag: `<${lacked}>`,
    });
  const stays = less(
    less(tagsOf(authorsBefore), tagsOf(authors)),
    less(tagsOf(yoursBefore), tagsOf(yours)),
  );
  if (
    stays[0] &&
    wanted.length === 0 &&
    yours.some(({ tag, isShown }) => isShown && tag === stays[0])
  )
    return message('Your page still shows <code>{tag}</code>, and the author’s does not.', {
      tag: `<${stays[0]}>`,
    });
  if (missing.length > 0 || stays.length > 0) return UNCLEAR;

  const factsOf = (elements: readonly SeenElement[]): string[] =>
    elements.flatMap(({ tag, attributes }) =>
      Object.entries(attributes).map(
        ([name, value]) =>
          `<${tag} ${name}${FIXED_ATTRIBUTES.includes(name) ? `="${value}"` : ''}>`,
      ),
    );
  const [attribute] = less(less(factsOf(authors), factsOf(authorsBefore)), factsOf(yours));
  if (attribute)
    return isNamed(/ (\w+)/.exec(attribute)?.[1] ?? '')
      ? message('Your page has no <code>{tag}</code>.', { tag: attribute })
      : UNCLEAR;
  const valuesOf = (elements: readonly SeenElement[]): string[] =>
    elements.flatMap(({ attributes }) => Object.values(attributes));
  const value = less(valuesOf(authors), valuesOf(yours)).find((each) => task.quoted.includes(each));
  if (value)
    return message('The step asks for “{value}”, and your page does not have it.', { value });
  const placesOf = (elements: readonly SeenElement[]): string[] =>
    elements.map(({ parent, tag }) => `${parent} ${tag}`);
  return less(less(placesOf(authors), placesOf(authorsBefore)), placesOf(yours)).length > 0
    ? UNCLEAR
    : null;
}

type Style = [tag: string, property: string, value: string];

const stylesOf = (elements: readonly SeenElement[]): Style[] =>
  elements
    .filter(({ tag }) => tag !== 'title')
    .flatMap(({ tag, style }) =>
      Object.entries(style).map(([name, value]): Style => [tag, name, value]),
    );
const gainedStyles = (now: readonly SeenElement[], before: readonly SeenElement[]): Style[] =>
  less(stylesOf(now), stylesOf(before));

function styleFinding(
  { authors, yours, authorsBefore, yoursBefore }: Sides,
  { code, task }: Reference,
  answer: Answer,
): Finding {
  const declared = newTokens(code, 'property').map(({ text }) => text);
  const isRestyled = ([tag, name]: Style): boolean =>
    declared.includes(name) ||
    less(stylesOf(authorsBefore), stylesOf(authors)).some(
      (old) => old[0] === tag && old[1] === name,
    );
  const wanted = gainedStyles(authors, authorsBefore).filter(isRestyled);
  const changed = gainedStyles(yours, yoursBefore);
  const hasOtherWays = less(textsOf(answer.code, 'property'), textsOf(code, 'property')).length > 0;
  const valueOf = ([tag, name]: Style): string | undefined =>
    less(stylesOf(yours), stylesOf(authors)).find((own) => own[0] === tag && own[1] === name)?.[2];
  const newValues = (['other', 'number', 'string'] as const).flatMap((kind) =>
    newTokens(code, kind),
  );
  let finding: Finding = null;
  for (const style of less(wanted, stylesOf(yours))) {
    const [tag, property] = style;
    const value = valueOf(style);
    finding = UNCLEAR;
    if (value === undefined) continue;
    const lines = newTokens(code, 'property')
      .filter(({ text }) => text === property)
      .map(({ line }) => line);
    const isGiven = newValues.some(
      ({ text, line }) =>
        lines.includes(line) &&
        /^[\w#]{3,}/.test(text) &&
        text !== tag &&
        task.words.has(text.toLowerCase()),
    );
    const isOwnValue =
      textsOf(answer.code, 'property').includes(property) &&
      changed.some((own) => own.join() === [tag, property, value].join());
    if (isOwnValue ? isGiven : ONE_WAY.test(property) || !hasOtherWays)
      return message(
        'The {property} of your <code>{tag}</code> is {value}, and the author’s is {wanted}.',
        { property, tag: `<${tag}>`, value, wanted: style[2] },
      );
  }
  const spilled = changed.find(
    ([tag, name, value]) =>
      wanted.some((style) => style[1] === name && style[2] === value) &&
      authors.some((element) => element.tag === tag) &&
      // A container passes a style on, and shows nothing of it itself.
      yours.some((element) => element.tag === tag && element.text !== '') &&
      less(stylesOf(yours), stylesOf(authors)).some(
        (own) => own.join() === [tag, name, value].join(),
      ) &&
      less(stylesOf(authors), stylesOf(yours)).some((own) => own[0] === tag && own[1] === name),
  );
  if (!spilled) return finding;
  return message('Your {property} changes <code>{tag}</code> too, and the author’s does not.', {
    property: spilled[1],
    tag: `<${spilled[0]}>`,
  });
}

function canvasFinding({ authors, yours }: Sides): Finding {
  const pictures = (elements: readonly SeenElement[]): string =>
    elements
      .filter(({ tag }) => tag === 'canvas')
      .map(({ text }) => text)
      .join();
  return pictures(authors) === pictures(yours) ? null : UNCLEAR;
}

const textsIn = (elements: readonly SeenElement[]): string[] =>
  elements
    .filter(({ tag, text, isShown }) => isShown && text && tag !== 'canvas')
    .map(({ text }) => text);

const WRONG_TEXT = message('Your page does not say what the step asks for.');

function textFinding(
  sides: readonly Sides[],
  typed: string[],
  { code, task }: Reference,
  answer: Answer,
): { finding: Finding; index: number } {
  const sayings = sides.map((each) => ({
    typed,
    authors: textsIn(each.authors),
    yours: textsIn(each.yours),
    authorsBefore: textsIn(each.authorsBefore),
    yoursBefore: textsIn(each.yoursBefore),
  }));
  if (sayings.every((each) => each.authors.join('\n') === each.authorsBefore.join('\n')))
    return { finding: null, index: 0 };
  const comparison = compareSayings(sayings, { authors: code, yours: answer.code }, task);
  if (comparison.outcome === 'differs') return { finding: WRONG_TEXT, index: comparison.at };
  // New elements may say what the learner likes. Where only the words are new, they are the task.
  const isStill = sayings.every((each) => each.authors.join() === sayings[0]?.authors.join());
  const hasNewElements = sides.every((each) => each.authors.length > each.authorsBefore.length);
  return {
    finding: comparison.outcome === 'unclear' && !(isStill && hasNewElements) ? UNCLEAR : null,
    index: 0,
  };
}
