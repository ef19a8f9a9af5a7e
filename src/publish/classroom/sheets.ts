// A lesson on paper: a worksheet with room to write, and its answer sheet.
import type { Job } from '../../base/job.ts';
import { extension } from '../../base/paths.ts';
import type { DeclaredCheck } from '../../outline/checks.ts';
import { readText } from '../../outline/evidence.ts';
import { splitTrailers } from '../../outline/message.ts';
import { numberSteps, type NumberedStep } from '../../outline/outline.ts';
import { escapeHtml } from '../../render/html.ts';
import { tutorialLanguage } from '../../render/prose/language.ts';
import { questionHtml } from '../../render/questions-html.ts';
import { contentsEntry, shownWords } from '../../render/step-heading.ts';
import { StepRenderer } from '../../render/step-renderer.ts';
import { fullTitle } from '../../render/tutorial.ts';
import { wholeProse } from '../../render/whole-prose.ts';
import type { ExercisesView } from '../outgoing/exercises.ts';
import type { TutorialView } from '../outgoing/view.ts';
import type { Publication } from '../paged/publication.ts';

/**
 * The sheet's labels. The page translates them, since the worker does not know the teacher's
 * language.
 */
export interface SheetWords {
  title: string;
  name: string;
  date: string;
  /** With `{path}` in it. */
  yourCode: string;
  chooseAll: string;
  /** With `{note}` in it. */
  lookFor: string;
}

const HEADING_LEVEL = 2;
const ROOM = { least: 4, most: 24, forQuestion: 3 };

const paragraph = (name: string, text: string): string =>
  `<p class="${name}" dir="auto">${escapeHtml(text)}</p>`;
const ruledLines = (count: number): string => '<p class="ruled">&#160;</p>'.repeat(count);
const isQuestion = ({ question }: DeclaredCheck): boolean => Boolean(question);

/** The worksheet is made from a view without answers, so none can leak onto it. */
export function worksheet(view: ExercisesView, words: SheetWords, job: Job): Promise<Publication> {
  const blanks = [words.name, words.date].map((word) => `<span>${escapeHtml(word)}</span>`);
  const top = `<p class="blanks" dir="auto">${blanks.join('')}</p>`;
  return sheet(view, { title: words.title, top, job }, async (step, renderer) => {
    const { asked = [], ofSeveral = [] } = step.withheld ?? {};
    const added = await renderer.changes.addedText();
    let html = await proseOf(view, step, [ownProse(step), added?.text ?? '']);
    if (step.steps.length === 0 && asked.length > 0) {
      const { lines = 0 } = view.withholding.steps.find(({ id }) => id === step.id) ?? {};
      // Leave extra lines, since a learner's handwritten answer is longer than the author's.
      const room = Math.ceil((lines * 1.5 + 2) / asked.length);
      for (const path of asked) {
        html += paragraph(
          'room-for',
          words.yourCode.replace('{path}', () => path),
        );
        if (step.startsAfresh) html += await startOf(view, step, path);
        html += ruledLines(Math.min(Math.max(room, ROOM.least), ROOM.most));
      }
    } else if (step.steps.length === 0) html += await codeOf(renderer);
    html += await proseOf(view, step, [step.afterword ?? '']);
    for (const { question = '', choices } of (await renderer.declared()).checks.filter(
      isQuestion,
    )) {
      html += `<div class="question" dir="auto"><p class="asked">${questionHtml(question)}</p>`;
      if (ofSeveral.includes(question)) html += paragraph('room-for', words.chooseAll);
      for (const choice of choices) html += `<p class="option">${questionHtml(choice)}</p>`;
      html += `${ruledLines(choices.length > 0 ? 0 : ROOM.forQuestion)}</div>`;
    }
    return html;
  });
}

export function answerSheet(view: TutorialView, words: SheetWords, job: Job): Promise<Publication> {
  return sheet(view, { title: words.title, top: '', job }, async (step, renderer) => {
    let html = step.isSolution ? await proseOf(view, step, [ownProse(step)]) : '';
    if (step.steps.length === 0) html += await codeOf(renderer);
    for (const { question, answer, teacher } of (await renderer.declared()).checks) {
      let own = question ? `<p class="asked">${questionHtml(question)}</p>` : '';
      for (const each of answer) own += `<p class="right">${questionHtml(each)}</p>`;
      if (teacher)
        own += paragraph(
          'look-for',
          words.lookFor.replace('{note}', () => teacher),
        );
      if (own) html += `<div class="question" dir="auto">${own}</div>`;
    }
    return html;
  });
}

async function sheet(
  { objects, outline }: TutorialView,
  { title, top, job }: { title: string; top: string; job: Job },
  bodyOf: (step: NumberedStep, renderer: StepRenderer) => Promise<string>,
): Promise<Publication> {
  let html = `<h1 class="sheet-title" dir="auto">${escapeHtml(title)}</h1>${top}`;
  for (const step of numberSteps(outline.steps)) {
    await job.step();
    const heading = escapeHtml(fullTitle(contentsEntry(step)));
    html += `<h2 class="step-title" dir="auto">${heading}</h2>`;
    html += await bodyOf(step, new StepRenderer(objects, step));
  }
  const chapters = [{ name: 'sheet', title, html, isLoneStep: true, parts: [] }];
  return { title, language: await tutorialLanguage(outline), chapters };
}

/** A step's diff as HTML. Empty if the step only adds to the lesson's text. */
async function codeOf({ changes }: StepRenderer): Promise<string> {
  const added = await changes.addedText();
  const hasCode = (await changes.kept()).some(({ path }) => path !== added?.path);
  return hasCode ? changes.fixedHtml() : '';
}

/** The starting code of an exercise that does not build on the step before. */
async function startOf(view: TutorialView, step: NumberedStep, path: string): Promise<string> {
  const code = (await readText(view.objects, step.before, path))?.trimEnd();
  if (!code) return '';
  const fence = '`'.repeat(
    Math.max(3, ...(code.match(/`+/g) ?? []).map(({ length }) => length + 1)),
  );
  return proseOf(view, step, [`${fence}${extension(path)}\n${code}\n${fence}`]);
}

function ownProse(step: NumberedStep): string {
  const { prose } = shownWords(step);
  return step.proseSource ? prose : splitTrailers(prose).body;
}

function proseOf(
  { objects }: TutorialView,
  { proseSource: source, after, number }: NumberedStep,
  texts: string[],
): Promise<string> {
  return wholeProse(objects, {
    text: texts.join('\n\n'),
    headingLevel: HEADING_LEVEL,
    tree: source?.tree ?? after,
    file: source && (source.linksFrom ?? source.path),
    source: source?.path,
    repository: source?.repository,
    key: number,
  });
}
