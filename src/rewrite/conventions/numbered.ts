import { ofSubject } from '../../outline/numbered.ts';
import { parseNumberedTitle } from '../../outline/numbering/titles.ts';
import { allSteps, type DraftStep, type Position, type Steps } from '../draft/draft.ts';
import { isUnnumbered, opened, worded, type Layout } from './layout.ts';
import { renumber, withNumber } from './numbers.ts';

/** As in "Chapter 2: Dynamic routes (2b)". */
const PART_AT_END = / \(\d+(?:[a-z]|\.\d+)(?:[_-][a-z][^()]*)?\)$/i;
/** A title's number, with the word before it and the punctuation behind. */
const LEAD = /^\D*\d+(?:[.-]\d+|[a-z](?![a-z]))?\]?[\s:.)–—-]*/i;

/** Numbers each commit's title, in the way that the source's are. */
export function layOutNumbered(steps: Steps): Layout {
  // Behind the first chapter, a commit with no number would join the chapter before it.
  const start = steps.findIndex(
    (step) => step.steps.length > 0 || step.asRead?.number || ofSubject(step.title),
  );
  const positions = renumber(start === -1 ? [] : steps.slice(start), partsOf);
  const titles = allSteps(steps)
    .filter((step) => step.source && step.asRead?.number)
    .map(({ title }) => title);
  const partModel = titles.find((title) => ofSubject(title)?.part);
  const chapterModel = titles.find((title) => ofSubject(title)?.part === 0);
  const numbered = (step: DraftStep, position = positions.get(step.key)): DraftStep => {
    if (!position) return step;
    const model = position.part > 0 ? (partModel ?? chapterModel) : (chapterModel ?? partModel);
    const title = titleAt(step.title, position, model ?? 'Chapter 1: ');
    return title === step.title ? step : worded(step, title);
  };

  const commits = steps.map((step) => {
    if (step.steps.length === 0) return [numbered(step)];
    const { opener, rest } = opened(step);
    const inner = rest.map((each) => numbered(each));
    const chapter = positions.get(step.key)?.chapter ?? 0;
    return hasHeading(step) ? [numbered(opener, { chapter, part: 0 }), ...inner] : inner;
  });
  return { commits, positions };
}

function partsOf(chapter: DraftStep): Steps {
  const isOpening = (index: number): boolean => index === 0 && !hasHeading(chapter);
  return opened(chapter).rest.filter((step, index) => isOpening(index) || !isUnnumbered(step));
}

/** A chapter that is only called "Chapter 2" needs no commit of its own. */
function hasHeading(chapter: DraftStep): boolean {
  if (chapter.source || chapter.prose || opened(chapter).opener.key !== chapter.key) return true;
  return parseNumberedTitle(chapter.title)?.rest !== '';
}

function titleAt(title: string, position: Position, model: string): string {
  const own = ofSubject(title);
  if (own?.chapter === position.chapter && own.part === position.part) return title;
  const fits = own && own.part > 0 === position.part > 0;
  const pattern = fits ? title : model;
  const name = own ? title.replace(LEAD, '').replace(PART_AT_END, '') : title;
  const lead = LEAD.exec(pattern)?.[0] ?? '';
  const end = PART_AT_END.exec(pattern)?.[0];
  if (!end || position.part === 0) return (withNumber(lead, position, 0) + name).trimEnd();
  return withNumber(lead, { ...position, part: 0 }, 0) + name + withNumber(end, position, 0);
}
