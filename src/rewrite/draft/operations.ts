import { firstFew } from '../../base/words.ts';
import { message, type Message } from '../../messages/messages.ts';
import { OWN_TITLES } from '../../outline/own-titles.ts';
import { withAccepted } from '../health/flag.ts';
import { absorb, type Absorbing } from './absorb.ts';
import { addStep } from './add-step.ts';
import {
  addAfter,
  areNeighbours,
  drop,
  group,
  nest,
  outermost,
  reword,
  squash,
  ungroup,
} from './arrange.ts';
import type { DraftContext } from './draft-context.ts';
import {
  findStep,
  newStep,
  placeOf,
  quoted,
  refuse,
  type Draft,
  type DraftStep,
  type Steps,
} from './draft.ts';
import { operateOnFiles, type FileOperation } from './edit-files.ts';
import { mergeTyping, type TypedText } from './merge-typing.ts';
import { move, type Destination } from './move.ts';
import type { Outcome } from './outcome.ts';
import { replace, type Replacing } from './replace.ts';
import { resolve, type Resolving } from './resolve.ts';
import { split, type HunkMove } from './split.ts';
import { dropEverywhere } from './sweep.ts';

export type Operation =
  | {
      kind:
        | 'group'
        | 'ungroup'
        | 'nest'
        | 'unnest'
        | 'up'
        | 'down'
        | 'squash'
        | 'drop'
        | 'add'
        | 'add-step'
        | 'insert';
      keys: string[];
    }
  | { kind: 'move'; keys: string[]; to: Destination }
  | { kind: 'reword'; key: string; title: string; prose: string }
  | ({ kind: 'retype'; key: string; field: 'title' | 'prose' } & TypedText)
  | { kind: 'split'; key: string; moves: HunkMove[] }
  | Absorbing
  | FileOperation
  | { kind: 'drop-file'; path: string }
  | { kind: 'dismiss'; ids: string[] }
  | Replacing
  | Resolving;

function named(steps: Steps): Message {
  const [only] = steps;
  return only && steps.length === 1
    ? quoted(only)
    : message('{n, plural, one {# step} other {# steps}}', { n: steps.length });
}

function remarkOn(takenAlong: Steps): Message | undefined {
  if (takenAlong.length === 0) return undefined;
  const listed = firstFew(3, takenAlong.map(quoted));
  return message('{steps} came along, since the steps build on one another.', { steps: listed });
}

export async function operate(context: DraftContext, operation: Operation): Promise<Outcome> {
  const { draft } = context;
  if (draft.isSet && ['squash', 'split', 'absorb'].includes(operation.kind))
    refuse(
      message('Each of these steps has files of its own, so changes cannot move between them.'),
    );
  if ('keys' in operation) return arrange(context, operation);
  switch (operation.kind) {
    case 'resolve':
      return resolve(context, operation);
    case 'replace':
      return replace(context, operation);
    case 'absorb':
      return absorb(context, operation);
    case 'drop-file':
      return dropEverywhere(context, operation.path);
    case 'dismiss': {
      const name = message('Dismiss {n, plural, one {# flag} other {# flags}}', {
        n: operation.ids.length,
      });
      return { draft: withAccepted(draft, operation.ids), name };
    }
    case 'reword': {
      const { key, title, prose } = operation;
      // Refuses a step that is no longer there.
      findStep(draft.steps, key);
      return {
        draft: { ...draft, steps: reword(draft.steps, key, { title, prose }) },
        name: message('Reword {step}', { step: quoted(operation) }),
      };
    }
    case 'retype': {
      const { key, field } = operation;
      const step = findStep(draft.steps, key);
      const text = mergeTyping(operation, step[field]);
      if (text === step[field])
        return { draft, name: message('Reword {step}', { step: quoted(step) }) };
      const words = { title: step.title, prose: step.prose, [field]: text };
      return operate(context, { kind: 'reword', key, ...words });
    }
    case 'split': {
      const name = message('Split {step}', { step: quoted(findStep(draft.steps, operation.key)) });
      return { draft: await split(context, operation.key, operation.moves), name };
    }
    default:
      return operateOnFiles(context, operation);
  }
}

async function arrange(
  context: DraftContext,
  operation: Extract<Operation, { keys: string[] }>,
): Promise<Outcome> {
  const { draft } = context;
  const chosen = outermost(draft.steps, operation.keys);
  const [first] = chosen;
  if (!first) refuse(message('Choose a step first.'));
  const last = chosen.at(-1) ?? first;
  const what = named(chosen);
  const done = (steps: Steps, name: Message, select?: string): Outcome => ({
    draft: { ...draft, steps },
    name,
    select,
  });
  const moveTo = async (to: Destination): Promise<Outcome> => {
    const moved = await move(context, operation.keys, to);
    if (shapeOf(moved.draft.steps) === shapeOf(draft.steps) && moved.takenAlong.length > 0) {
      refuse(
        message('{what} cannot pass {other}: one builds on the other.', {
          what,
          other: named(moved.takenAlong),
        }),
        message('Move it further, and they will go together.'),
      );
    }
    return {
      draft: moved.draft,
      name: message('Move {what}', { what }),
      remark: remarkOn(moved.takenAlong),
    };
  };

  switch (operation.kind) {
    case 'move':
      return moveTo(operation.to);
    case 'up':
      return moveTo(placeAbove(draft.steps, first));
    case 'down':
      return moveTo(placeBelow(draft.steps, last));
    case 'unnest':
      return moveTo(placeOutside(draft.steps, first));
    case 'add-step':
    case 'insert':
      return addStep(draft, operation.keys, operation.kind === 'insert');
    case 'add': {
      const added = newStep({ title: OWN_TITLES.note.key });
      const steps = addAfter(draft.steps, last.key, added);
      return { draft: { ...draft, steps }, name: message('Add a prose step'), select: added.key };
    }
    case 'drop':
      return done(drop(draft.steps, operation.keys), message('Drop {what}', { what }));
    case 'ungroup': {
      let { steps } = draft;
      for (const step of chosen) {
        if (step.steps.length > 0) steps = ungroup(steps, step.key);
      }
      return done(steps, message('Ungroup {what}', { what }), first.steps[0]?.key);
    }
    case 'nest':
      if (!areNeighbours(draft.steps, chosen))
        refuse(message('Only neighbouring steps can be nested together.'));
      return done(nest(draft.steps, chosen), message('Nest {what}', { what }));
    case 'group':
    case 'squash': {
      const { draft: gathered, run, takenAlong } = await gather(context, chosen);
      const section = newStep({ title: OWN_TITLES.newSection.key });
      const outcome =
        operation.kind === 'group'
          ? done(
              group(gathered.steps, run, section),
              message('Group {what}', { what }),
              section.key,
            )
          : done(squash(gathered.steps, run), message('Squash {what}', { what }), first.key);
      return { ...outcome, remark: remarkOn(takenAlong) };
    }
  }
}

/** Brings scattered steps up behind the first of them. */
async function gather(
  context: DraftContext,
  chosen: Steps,
): Promise<{ draft: Draft; run: Steps; takenAlong: Steps }> {
  const [first, ...others] = chosen.map(({ key }) => key);
  if (!first || areNeighbours(context.draft.steps, chosen))
    return { draft: context.draft, run: chosen, takenAlong: [] };
  const { draft, takenAlong } = await move(context, others, { key: first, side: 'after' });
  const { siblings, index } = placeOf(draft.steps, first);
  return {
    draft,
    run: siblings.slice(index, index + chosen.length + takenAlong.length),
    takenAlong,
  };
}

function placeAbove(steps: Steps, step: DraftStep): Destination {
  const { parent, siblings, index } = placeOf(steps, step.key);
  const passed = siblings[index - 1] ?? parent;
  if (!passed) refuse(message('It is already at the start.'));
  return { key: passed.key, side: 'before' };
}

function placeBelow(steps: Steps, step: DraftStep): Destination {
  const { parent, siblings, index } = placeOf(steps, step.key);
  const passed = siblings[index + 1] ?? parent;
  if (!passed) refuse(message('It is already at the end.'));
  return { key: passed.key, side: 'after' };
}

function placeOutside(steps: Steps, step: DraftStep): Destination {
  const { parent, index } = placeOf(steps, step.key);
  if (!parent) refuse(message('This step is in no section.'));
  return { key: parent.key, side: index === 0 ? 'before' : 'after' };
}

function shapeOf(steps: Steps): string {
  return steps.map((step) => `${step.key}(${shapeOf(step.steps)})`).join();
}
