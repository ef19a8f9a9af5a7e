// Which step is which, between a hand-in and this device. Their ids differ where a history was
// rewritten between the days on which the two devices first read it.
import { idsByAlias, type KnownStep, type Register } from '../../library/register.ts';
import { stepsOf } from '../../outline/identity/identify.ts';
import { pairSteps } from '../../outline/identity/pair-steps.ts';
import type { HandedInLesson } from './hand-in.ts';

/** This device's id for each of the hand-in's. A step that it does not know is left out. */
export function pairWithRegister(
  { register: theirRegister, known = [], steps, ticks }: HandedInLesson,
  register: Register,
): Map<string, string> {
  const byAlias = idsByAlias(register);
  const ids = new Map<string, string>();
  const aliasesOf = new Map(known.map(({ id, aliases }) => [id, aliases]));
  for (const id of [...aliasesOf.keys(), ...steps.map((step) => step.id), ...ticks]) {
    const name = [id, ...(aliasesOf.get(id) ?? [])].find((each) => byAlias.has(each));
    if (name !== undefined) ids.set(id, byAlias.get(name) as string);
  }
  const [reading] = register.readings;
  // Editions from one register agree on every step, so one that is not found is really gone or new.
  if (theirRegister === (reading?.givenBy ?? register.id)) return ids;

  const theirs = new Map(known.map((step) => [ids.get(step.id), step]));
  const ours = stepsOf(register, reading);
  const partners = new Map<KnownStep, KnownStep>();
  for (const step of ours) {
    const partner = theirs.get(step.id);
    if (partner) partners.set(step, partner);
  }
  for (const [own, { id }] of pairSteps(known, ours, partners))
    if (!ids.has(id)) ids.set(id, own.id);
  return ids;
}

/** The register, once it knows the hand-in's steps too, by which a later edition finds their work. */
export function withHandedInSteps(lesson: HandedInLesson, register: Register): Register {
  const { known = [] } = lesson;
  const ids = pairWithRegister(lesson, register);
  const theirIds = new Map([...ids].map(([theirs, own]) => [own, theirs]));
  const steps = register.steps.map((step) => {
    const alias = theirIds.get(step.id) ?? step.id;
    const isKnown = alias === step.id || step.aliases.includes(alias);
    return isKnown ? step : { ...step, aliases: [...step.aliases, alias] };
  });
  steps.push(...known.filter(({ id }) => !ids.has(id)));
  if (register.readings.length > 0 || known.length === 0) return { ...register, steps };
  // The lesson has never been opened here, and will be taken for the next edition of this reading.
  const reading = { name: 'hand-in', ids: known.map(({ id }) => id), givenBy: lesson.register };
  return { ...register, steps, readings: [reading] };
}
