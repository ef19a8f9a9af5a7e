// Gives each step of an outline the id that it had before, however much has been rewritten.
import { shortDigest } from '../../base/digest.ts';
import {
  readRegister,
  writeRegister,
  type KnownStep,
  type Reading,
  type Register,
  type StepChange,
  type StepMarks,
} from '../../library/register.ts';
import { pairSameSteps, pairSteps } from './pair-steps.ts';

/** A step as its source has it now. */
export interface ReadStep extends StepMarks {
  /** Its own names there: the digests of its keys, the surest first. */
  aliases: string[];
  /** The id that it gets if it is new, and no other step has that. */
  wantedId: string;
  /** Whether an edition gave it `wantedId`, which then holds even if it is known by another. */
  isGiven?: boolean;
}

export interface StepsRead extends Omit<Reading, 'ids'> {
  steps: ReadStep[];
  /** Set for a draft, whose keys outlive every edit, so that a step with a new key is a new step. */
  hasLastingKeys?: boolean;
  /** Set where the steps' trees will not be at hand later, so that their changes have to be noted now. */
  hasFleetingFiles?: boolean;
  /** Undefined where the step's files cannot be had. */
  changeOf?(step: StepMarks, mayDownload: boolean): Promise<StepChange | undefined>;
}

const MOST_READINGS = 20;
/** Past this many steps to pair, their changes would take too long to read. */
const MOST_COMPARED = 1000;

/** Stores what it finds. Returns the register's id, and the steps as it now knows them, in their order. */
export async function identify(
  tutorial: string,
  read: StepsRead,
): Promise<{ register: string; steps: KnownStep[] }> {
  for (;;) {
    const known = await readRegister(tutorial);
    const before = JSON.stringify(known);
    const register = withSteps(known, read, await findPartners(known, read));
    const steps = stepsOf(register, register.readings[0]);
    if (read.hasFleetingFiles) await noteChanges(steps, read, false);
    const isSame =
      known.steps.length === register.steps.length && JSON.stringify(register) === before;
    if (isSame || (await writeRegister(tutorial, register)))
      return { register: register.id, steps };
  }
}

/** What `identify` gave, if these very steps are the last that it was asked about. Quick for a long history. */
export async function identifiedLast(
  tutorial: string,
  { name, keys }: Pick<Reading, 'name' | 'keys'>,
  marks: readonly StepMarks[],
): Promise<{ register: string; steps: KnownStep[] } | null> {
  if (!keys) return null;
  const register = await readRegister(tutorial);
  const [last] = register.readings;
  if (last?.name !== name || last.keys !== keys) return null;
  const steps = stepsOf(register, last);
  const isSame = marks.every(({ title, isSection, before, after }, at) => {
    const known = steps[at];
    const hasSameFiles = known?.before === before && known.after === after;
    return hasSameFiles && known.title === title && known.isSection === isSection;
  });
  return isSame ? { register: register.id, steps } : null;
}

async function findPartners(
  register: Register,
  read: StepsRead,
): Promise<Map<ReadStep, KnownStep>> {
  const partners = partnersByName(register, read.steps);
  const fresh = read.steps.filter((step) => !partners.has(step));
  if (fresh.length === 0 || (read.hasLastingKeys && partners.size > 0)) return partners;

  const sameRange = register.readings.find(({ name }) => name === read.name);
  const earlier =
    sameRange ?? mostAlike(register.readings, (each) => countShared(stepsOf(register, each), read));
  if (read.givenBy && read.givenBy === earlier?.givenBy) return partners;

  const older = stepsOf(register, earlier);
  const taken = new Set(partners.values());
  const titles = new Set(fresh.map(({ title }) => title));
  // A step may have come from a draft or another branch, or be back after an edition without it.
  const namesakes = register.steps.filter((step) => !taken.has(step) && titles.has(step.title));
  const gone = older.filter((step) => !taken.has(step));
  const knownTitles = new Set(namesakes.map(({ title }) => title));
  const asking = fresh.filter(({ title }) => knownTitles.has(title));
  // A look at another branch is not worth a download.
  const mayDownload = Boolean(sameRange);
  await noteChanges([...namesakes, ...asking], read, mayDownload);
  pairSameSteps(namesakes, fresh, partners);
  const isOtherBranch = !sameRange && earlier && sourceOf(earlier) === sourceOf(read);
  if (isOtherBranch && !areMostlyBack(gone, fresh, partners)) return partners;
  if (gone.length > 0) await noteChanges([...gone, ...fresh], read, mayDownload);
  return pairSteps(older, read.steps, partners);
}

/** The entry in the library, or the site. */
const sourceOf = ({ name }: Pick<Reading, 'name'>): string => name.replace(/ .*/, '');

/** Two branches may share a long history and then part ways, so only the steps in which they differ count. */
function areMostlyBack(
  gone: readonly KnownStep[],
  fresh: readonly ReadStep[],
  partners: ReadonlyMap<ReadStep, KnownStep>,
): boolean {
  const paired = new Set(partners.values());
  const trees = new Set(fresh.map(({ after }) => after));
  return gone.filter((step) => paired.has(step) || trees.has(step.after)).length * 2 > gone.length;
}

export function stepsOf({ steps }: Register, reading: Reading | undefined): KnownStep[] {
  const byId = new Map(steps.map((step) => [step.id, step]));
  return reading?.ids.flatMap((id) => byId.get(id) ?? []) ?? [];
}

async function noteChanges(
  steps: StepMarks[],
  read: StepsRead,
  mayDownload: boolean,
): Promise<void> {
  if (steps.length > MOST_COMPARED) return;
  for (const step of steps.filter(({ isSection }) => !isSection))
    step.change ??= await read.changeOf?.(step, mayDownload);
}

function partnersByName({ steps: known }: Register, steps: ReadStep[]): Map<ReadStep, KnownStep> {
  const partners = new Map<ReadStep, KnownStep>();
  const taken = new Set<KnownStep>();
  const pair = (step: ReadStep, partner: KnownStep | undefined): void => {
    if (!partner || partners.has(step) || taken.has(partner)) return;
    partners.set(step, partner);
    taken.add(partner);
  };
  const byId = new Map(known.map((step) => [step.id, step]));
  const byAlias = new Map(known.flatMap((step) => step.aliases.map((alias) => [alias, step])));
  const given = steps.filter(({ isGiven }) => isGiven);
  for (const step of given) pair(step, byId.get(step.wantedId));
  for (const step of given) pair(step, byAlias.get(step.wantedId));
  for (const step of steps) for (const alias of step.aliases) pair(step, byAlias.get(alias));
  return partners;
}

function mostAlike(readings: Reading[], count: (reading: Reading) => number): Reading | undefined {
  const counts = readings.map(count);
  const most = Math.max(1, ...counts);
  return readings[counts.indexOf(most)];
}

/** Zero unless it is most of them: only then are they an edition of what was read before. */
export function countShared(older: readonly KnownStep[], { steps }: StepsRead): number {
  const titles = new Set(steps.map(({ title }) => title));
  const trees = new Set(steps.map(({ after }) => after));
  const shared = older.filter(({ title, after }) => titles.has(title) || trees.has(after));
  const sharesFiles = older.some(({ after }) => trees.has(after));
  // Two courses can both count "Lesson 1", "Lesson 2".
  const sharesWords = shared.some(({ title }) => !/\d/.test(title));
  const isEdition = shared.length * 2 > older.length && (sharesFiles || sharesWords);
  return isEdition ? shared.length : 0;
}

function withSteps(
  register: Register,
  { name, keys, givenBy, steps }: StepsRead,
  partners: ReadonlyMap<ReadStep, KnownStep>,
): Register {
  const all = new Map(register.steps.map((step) => [step.id, step]));
  const ids: string[] = [];
  for (const step of steps) {
    const { title, isSection, before, after, wantedId, isGiven } = step;
    const partner = partners.get(step);
    let id = partner?.id ?? wantedId;
    if (partner && isGiven && !all.has(wantedId)) {
      all.delete(partner.id);
      id = wantedId;
    }
    while (!partner && all.has(id)) id = shortDigest(id);
    // Work may have been stored under either, and is gathered from there.
    const former = partner ? [partner.id, wantedId].filter((each) => each !== id) : [];
    const aliases = [...new Set([...(partner?.aliases ?? []), ...former, ...step.aliases])];
    const isUnchanged = partner?.before === before && partner.after === after;
    const change = step.change ?? (isUnchanged ? partner.change : undefined);
    all.set(id, { id, aliases, title, isSection, before, after, change });
    ids.push(id);
  }
  const others = register.readings.filter((reading) => reading.name !== name);
  const readings = [{ name, ids, keys, givenBy }, ...others].slice(0, MOST_READINGS);
  return { ...register, steps: [...all.values()], readings };
}
