import { TreeringError } from '../base/errors.ts';
import { list, message, type Message, type Words } from '../messages/messages.ts';
import { branchCourse } from './courses/branches.ts';
import { folderCourse } from './courses/folders.ts';
import { withoutEmptyRoot } from './empty-root.ts';
import type { Convention, Course, Evidence, Finding } from './evidence.ts';
import { exercisesByLayout, exercisesByName } from './exercises/recognise.ts';
import { readFlat } from './flat.ts';
import { gitorial } from './gitorial.ts';
import { codeRoad } from './guides/coderoad.ts';
import { GuideFault } from './guides/guide.ts';
import { pytch } from './guides/pytch.ts';
import { tuture } from './guides/tuture.ts';
import { keptSet } from './kept-set/read.ts';
import { litgit, withSummaries } from './litgit.ts';
import { CLOSE, hasMarkers, OPEN, readMarkers } from './markers.ts';
import { countWrittenSections, readMerges } from './merges.ts';
import { numberedSubjects, numberedTags } from './numbered.ts';
import { withAuthorsNumbers } from './numbering/titles.ts';
import { isCourse, isOfOneCommit, STRUCTURES, type Outline, type Structure } from './outline.ts';
import { releases } from './releases/releases.ts';
import { textCourse } from './text/text-course.ts';
import { tortilla } from './tortilla.ts';

const markers: Convention = {
  fits: ({ history }) =>
    hasMarkers(history)
      ? message('its titles are marked with {open} and {close}', { open: OPEN, close: CLOSE })
      : null,
  read: ({ history }) => readMarkers(history),
};

const merges: Convention = {
  fits({ history }) {
    const found = [...history.commits.values()].filter(({ parents }) => parents.length > 1).length;
    return found > 0
      ? message('it has {n, plural, one {# merge} other {# merges}}', { n: found })
      : null;
  },
  read: ({ history }) => readMerges(history),
};

const writtenSections: Convention = {
  fits({ history }) {
    const found = countWrittenSections(history);
    return found > 0
      ? message('its author wrote {n, plural, one {# section} other {# sections}} as merges', {
          n: found,
        })
      : null;
  },
  read: merges.read,
};

const flat: Convention = {
  fits: () => message('nothing in it marks chapters'),
  read: ({ history }) => readFlat(history),
};

/** In order of preference: what an author wrote, then releases, then merges, then flat. */
const READERS: [Structure, Convention | Course][] = [
  ['exercises', keptSet],
  ['exercises', exercisesByLayout],
  ['markers', markers],
  ['guide', pytch],
  ['guide', codeRoad],
  ['guide', tuture],
  ['subjects', tortilla],
  ['subjects', gitorial],
  ['tags', litgit],
  ['branches', branchCourse],
  ['exercises', exercisesByName],
  ['text', textCourse],
  ['folders', folderCourse],
  ['subjects', numberedSubjects],
  ['tags', numberedTags],
  ['merges', writtenSections],
  ['releases', releases],
  ['merges', merges],
  ['flat', flat],
];

const NOT_FOUND: Partial<Record<Structure, Message>> = {
  branches: message(
    'This repository has no series of numbered branches, such as lesson-1 and lesson-2.',
  ),
  folders: message(
    'There is no series of numbered folders or files here, such as part1 and part2.',
  ),
  guide: message('There is no Pytch, CodeRoad or Tuture guide here.'),
  exercises: message('There is no set of exercises here, each with its own start and answer.'),
  text: message('There is no series of written lessons here, such as 01-intro.md and 02-loops.md.'),
};

export function parseStructure(text: string): Structure {
  const structure = STRUCTURES.find((name) => name === text.trim().toLowerCase());
  if (structure) return structure;
  throw new TreeringError(
    'bad-address',
    message('Treering cannot read the structure “{text}”.', { text }),
    message('Choose one of these: {names}.', { names: list(STRUCTURES, 'commas') }),
  );
}

interface Candidate extends Finding {
  structure: Structure;
  reader: Convention | Course;
}

/** A convention that does not fit can still be asked for, and then has no reason. */
async function find(reader: Convention | Course, evidence: Evidence): Promise<Finding | null> {
  if (typeof reader === 'function') return reader(evidence);
  const reason = reader.fits(evidence) ?? '';
  return { reason, isSure: reason !== '', read: () => reader.read(evidence) };
}

interface Findings {
  candidates: Candidate[];
  faults: Words[];
}

async function findAll(evidence: Evidence): Promise<Findings> {
  const candidates: Candidate[] = [];
  const faults: Words[] = [];
  let hasBadManifest = false;
  for (const [structure, reader] of READERS) {
    if (evidence.isLazy && reader !== exercisesByLayout) continue;
    // Read as mere folders or texts, its lessons would show their answers.
    if (hasBadManifest && isOfOneCommit(structure)) continue;
    try {
      const finding = await find(reader, evidence);
      if (finding) candidates.push({ ...finding, structure, reader });
    } catch (error) {
      if (!(error instanceof GuideFault)) throw error;
      faults.push(error.words);
      hasBadManifest ||= reader === exercisesByLayout;
    }
  }
  return { candidates, faults };
}

function choose(candidates: readonly Candidate[], wanted: Structure | undefined): Candidate {
  const eligible = candidates.filter(({ structure, isSure }) =>
    wanted ? structure === wanted : isSure,
  );
  const chosen = eligible.find(({ reason }) => reason) ?? eligible.at(-1);
  if (chosen) return chosen;
  throw new TreeringError(
    'bad-address',
    NOT_FOUND[wanted ?? 'flat'] ?? '',
    message('Choose another structure.'),
  );
}

export async function readOutline(evidence: Evidence, asked?: Structure): Promise<Outline> {
  return outlineFrom(await findAll(evidence), evidence, asked);
}

/** Null unless the last commit's files vouch for a course by themselves. */
export async function readOutlineLazily(
  evidence: Evidence,
  asked?: Structure,
): Promise<Outline | null> {
  const found = await findAll({ ...evidence, isLazy: true });
  const isVouched = found.candidates.some(({ structure }) => structure === (asked ?? structure));
  return isVouched ? outlineFrom(found, evidence, asked) : null;
}

async function outlineFrom(
  { candidates, faults }: Findings,
  evidence: Evidence,
  asked: Structure | undefined,
): Promise<Outline> {
  let wanted = asked ?? (evidence.versions.range ? 'releases' : undefined);
  const isOfManifest = wanted === 'guide' || wanted === 'exercises';
  const showsFaults = !wanted || isOfManifest;
  // In place of a guide or a manifest that cannot be read, the history opens.
  if (isOfManifest && faults.length > 0) wanted = undefined;
  const { structure, reader, reason, read } = choose(candidates, wanted);
  const found = await read();

  let steps = withoutEmptyRoot(found.steps);
  if (reader !== litgit && !isCourse(structure)) steps = withSummaries(steps, evidence.tags);
  if (structure !== 'releases')
    steps = withAuthorsNumbers(steps, structure === 'tags' || structure === 'subjects');
  const others = candidates.filter((each) => each.reason && each.structure !== structure);
  return {
    ...found,
    steps,
    faults: [...(showsFaults ? faults : []), ...(found.faults ?? [])],
    from: evidence.history.from,
    to: evidence.history.to,
    structure,
    isAuthored: reader !== releases && reader !== merges && reader !== flat,
    isAsked: wanted !== undefined,
    reason: wanted ? message('as you asked') : message('since {reason}', { reason }),
    alternatives: [...new Set(others.map((each) => each.structure))],
  };
}
