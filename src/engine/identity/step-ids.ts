// The lasting ids of the steps that are being read.
import { shortDigest } from '../../base/digest.ts';
import { readEdition, type Edition, type Identity } from '../../library/edition.ts';
import type { LibraryEntry } from '../../library/library.ts';
import { tutorialOf } from '../../library/records.ts';
import type { StepChange, StepMarks } from '../../library/register.ts';
import { identifiedLast, identify, type ReadStep } from '../../outline/identity/identify.ts';
import { changeOf } from '../../outline/identity/step-change.ts';
import { firstId } from '../../outline/identity/step-key.ts';
import { isOfOneCommit, numberSteps, type NumberedStep } from '../../outline/outline.ts';
import type { Selected } from '../../outline/selection.ts';

const LONGEST_TITLE = 200;

/**
 * Gives each step an id that survives rewrites. With `as`, the steps are matched as a new edition
 * of that other entry.
 */
export async function identifySteps(
  entry: LibraryEntry,
  selected: Selected,
  as?: LibraryEntry,
): Promise<Identity> {
  const { outline, range, draftedFrom, evidence } = selected;
  const isDraft = draftedFrom !== undefined;
  // Identify the source's steps first, since the draft's steps have the same keys.
  if (draftedFrom) await identifySteps(entry, draftedFrom.selected);
  const edition = await editionBeingRead(entry, selected);
  const numbered = numberSteps(outline.steps);
  const isPartial = Boolean(entry.repository.manifest.partial);
  const change = async (step: StepMarks, mayDownload: boolean): Promise<StepChange | undefined> => {
    if (isPartial && !mayDownload) return undefined;
    // An older edition's files may be gone.
    return changeOf(evidence.objects, step).catch(() => undefined);
  };
  // An edition replaces the one before it, whatever its branch is called.
  const what =
    edition || as ? ['edition'] : [range.to, range.from, isDraft ? '' : outline.structure];
  const tutorial = tutorialOf((as ?? entry).origin);
  const name = [(as ?? entry).id, ...what].join(' ');
  const hasFleetingFiles = isOfOneCommit(outline.structure) || as !== undefined;
  const isPlainHistory = !edition && !isDraft && !hasFleetingFiles;
  const keys = isPlainHistory ? shortDigest(numbered.map(({ id }) => id).join()) : undefined;
  const marks = numbered.map(marksOf);
  const { steps: known, register } =
    (await identifiedLast(tutorial, { name, keys }, marks)) ??
    (await identify(tutorial, {
      name,
      keys,
      givenBy: edition?.register,
      hasLastingKeys: isDraft,
      hasFleetingFiles,
      steps: readSteps(numbered, edition),
      changeOf: change,
    }));
  const described = known.map(({ id, title, aliases }) => {
    const others = aliases.filter((alias) => alias !== id);
    return { id, title, ...(others.length > 0 && { aliases: others }) };
  });
  return { tutorial, register, steps: described };
}

/** The edition, if the range and structure being read are its own. Otherwise null. */
async function editionBeingRead(
  { repository }: LibraryEntry,
  { outline, draftedFrom }: Selected,
): Promise<Edition | null> {
  const edition = draftedFrom ? null : await readEdition(repository);
  if (!edition || edition.kind === 'hand-in') return null;
  const { from = '', structure } = edition.address;
  const isSame = edition.tips[0] === outline.to && from === (outline.from ?? '');
  return isSame && structure === outline.structure ? edition : null;
}

function marksOf({ title, steps, before, after }: NumberedStep): StepMarks {
  return { title: title.slice(0, LONGEST_TITLE), isSection: steps.length > 0, before, after };
}

function readSteps(steps: readonly NumberedStep[], edition: Edition | null): ReadStep[] {
  // Match the edition's ids by title, and not by position, in case a later Treering finds an extra
  // step in the same bundle.
  const given = new Map<string, string[]>();
  for (const { id, title } of edition?.steps ?? []) {
    if (!given.has(title)) given.set(title, []);
    given.get(title)?.push(id);
  }
  return steps.map((step) => {
    const { id: key } = step;
    const marks = marksOf(step);
    const givenId = given.get(marks.title)?.shift();
    const alias = shortDigest(key);
    return {
      ...marks,
      aliases: [alias],
      wantedId: givenId ?? firstId(key, alias),
      isGiven: givenId !== undefined,
      // This step's files are not read yet. Its key stands in for them, so that it is not mistaken
      // for a rework of another step.
      ...(step.readMatter && { change: { digest: '', paths: [key] } }),
    };
  });
}
