import type { ObjectStore } from '../git/object-store.ts';
import type { FindRepository } from '../library/find-repository.ts';
import { message, type Message } from '../messages/messages.ts';
import { withoutChecks } from '../outline/check-blocks.ts';
import { readChecks, type DeclaredCheck } from '../outline/checks.ts';
import { splitTrailers } from '../outline/message.ts';
import { hidesChanges, type NumberedStep } from '../outline/outline.ts';
import { splitProse } from '../outline/own-titles.ts';
import { isWrittenLesson } from './blocks/offer.ts';
import type { StepAt } from './course/lesson-links.ts';
import { remarkHtml } from './file-frame.ts';
import { escapeHtml } from './html.ts';
import { questionsHtml } from './questions-html.ts';
import { StepChanges } from './step-changes.ts';
import { bylineHtml, headingHtml, shownWords } from './step-heading.ts';
import { MOST_PROSE, proseHtml, renderProse, type Prose, type ProsePart } from './step-prose.ts';
import { depthOf, UNTITLED, type RenderedStep } from './tutorial.ts';
import { wordsHtml } from './words-html.ts';

/** A first line longer than this is treated as prose, and not as a title. */
const LONGEST_TITLE = MOST_PROSE / 20;

export interface RenderOptions {
  /** The address of a page that holds a fragment, for readers without JavaScript. */
  link?: (key: string) => string;
  /** Lets the prose quote files and diffs. */
  findRepository?: FindRepository;
  /** Text that is appended to a Markdown file stays a diff like any other. */
  onlyDiffs?: boolean;
  /** Lets a link to another lesson's text lead to that step. */
  stepAt?: StepAt;
}

/** A step's texts: the one above its diff, the one below, and what it appends to a Markdown file. */
type TextName = 'prose' | 'afterword' | 'added';

/** One step as HTML, for the app and for every export alike. */
export class StepRenderer {
  readonly changes: StepChanges;
  readonly #objects: ObjectStore;
  readonly #step: NumberedStep;
  readonly #options: RenderOptions;
  readonly #headingLevel: number;
  readonly #title: string;
  readonly #texts: Record<'prose' | 'afterword', string>;
  /** HTML: a sentence of Treering's that follows the author's prose. */
  readonly #ownProse: string;
  readonly #trailers: [string, string][];

  constructor(objects: ObjectStore, step: NumberedStep, options: RenderOptions = {}) {
    this.#objects = objects;
    this.#step = step;
    this.#options = options;
    this.#headingLevel = Math.min(depthOf(step.number) + 2, 6);
    this.changes = new StepChanges(objects, step, {
      control: (key, label) => this.#control(key, label),
      headingLevel: this.#headingLevel,
      onlyDiffs: options.onlyDiffs,
    });
    const { title, prose: written } = shownWords(step);
    const { own, rest: prose } = splitProse(written);
    this.#ownProse = own ? wordsHtml(own, 'p') : '';
    const { body, trailers } = step.proseSource
      ? { body: prose, trailers: [] }
      : splitTrailers(prose);
    this.#title = title.slice(0, LONGEST_TITLE) || UNTITLED;
    this.#texts = {
      prose: title.length > LONGEST_TITLE ? `${title}\n\n${body}` : body,
      afterword: withoutChecks(step.afterword ?? ''),
    };
    this.#trailers = trailers;
  }

  async render(): Promise<RenderedStep> {
    const { isSolution } = this.#step;
    const first = await this.#part('prose', 0);
    const prose = proseHtml(this.#withControl('prose', first) + this.#ownProse);
    const added = await this.#addedHtml(async () => proseHtml(await this.fragment('added-0')));
    const questions = questionsHtml((await this.declared()).checks);
    let changes = await this.changes.html();
    const isWithheld = Boolean(this.#step.withheld?.asked.length);
    if (isWithheld) changes = remarkHtml(message('The answer to this step is left out.')) + changes;
    if (!changes && !questions) changes = this.#noChangesHtml();
    if (!this.#opensWithAddedText()) changes = added + changes;
    if (hidesChanges(this.#step) && !isWithheld) {
      const summary = wordsHtml(message('Show the solution'), 'summary');
      changes = `<details class="solution">${summary}${isSolution ? prose : ''}${changes}</details>`;
    }
    const afterword = this.#texts.afterword && proseHtml(await this.fragment('afterword-0'));
    return {
      intro:
        this.#introHtml(first.title, bylineHtml(this.#step), isSolution ? '' : prose) +
        (this.#opensWithAddedText() ? added : '') +
        questions,
      changes: changes + afterword,
    };
  }

  /** The whole step with no controls, as it reads with its section expanded. */
  async renderFixed(): Promise<string> {
    const prose = await this.#whole('prose');
    const byline = this.#hasOwnWork() ? bylineHtml(this.#step) : '';
    let changes = '';
    if (this.#step.steps.length === 0) {
      const added = await this.#addedHtml(async () => (await this.#whole('added')).html);
      changes = added + (await this.changes.fixedHtml());
    }
    return (
      this.#introHtml(prose.title, byline, prose.html) +
      changes +
      (await this.#whole('afterword')).html +
      questionsHtml((await this.declared()).checks)
    );
  }

  /**
   * The author's checks, from each of the step's texts. A section's appended text is skipped, since
   * its steps have it.
   */
  async declared(): Promise<{ checks: DeclaredCheck[]; hasMistakenCheck: boolean }> {
    const { prose, afterword = '', steps } = this.#step;
    const added = steps.length === 0 ? await this.changes.addedWithChecks() : null;
    const read = await Promise.all([prose, added?.text ?? '', afterword].map(readChecks));
    return {
      checks: read.flatMap(({ checks }) => checks),
      hasMistakenCheck: read.some(({ faults }) => faults.length > 0),
    };
  }

  /** The appended text that search finds in this step. */
  async searchedText(): Promise<string> {
    return this.#opensWithAddedText() ? ((await this.changes.addedText())?.text ?? '') : '';
  }

  /** A key is `<name of a text>-<first character>`, or one of the changes'. */
  async fragment(key: string): Promise<string> {
    const [name, start] = key.split('-');
    if (name !== 'prose' && name !== 'afterword' && name !== 'added')
      return this.changes.fragment(key);
    return this.#withControl(name, await this.#part(name, Number(start)));
  }

  /**
   * Whether text appended to a Markdown file is shown with the prose. Not for a section, whose
   * steps show it, nor where it may be an answer.
   */
  #opensWithAddedText(): boolean {
    const { steps, isSolution, isTask, exercise } = this.#step;
    return steps.length === 0 && !isSolution && !isTask && !exercise?.asked.length;
  }

  async #addedHtml(body: () => Promise<string>): Promise<string> {
    const added = await this.changes.addedText();
    if (!added) return '';
    const from = message('Added to <bdi>{path}</bdi>', { path: added.path });
    return wordsHtml(from, 'p', 'class="added-from"') + (await body());
  }

  async #part(name: TextName, start: number, isFixed = false): Promise<ProsePart> {
    const { after, proseSource } = this.#step;
    if (name === 'added') {
      const { text = '', path: file } = (await this.changes.addedText()) ?? {};
      const key = `${this.#step.number} ${name}`;
      const added = { text, file, key, headingLevel: this.#headingLevel, tree: after };
      return renderProse(this.#objects, added, start, this.#options.findRepository);
    }
    const isLesson = isWrittenLesson(this.#step);
    const prose: Prose = {
      title: this.#title,
      text: this.#texts[name],
      key: `${this.#step.number} ${name}`,
      headingLevel: this.#headingLevel,
      tree: proseSource?.tree ?? after,
      file: proseSource && (proseSource.linksFrom ?? proseSource.path),
      source: proseSource?.path,
      repository: proseSource?.repository,
      stepAt: this.#options.stepAt,
      ownTree: proseSource && after,
      isExercise: this.#step.exercise !== undefined,
      offersBlocks: isLesson && !isFixed,
      headingPrefix: isLesson ? `in-${this.#step.number}-` : undefined,
    };
    return renderProse(this.#objects, prose, start, this.#options.findRepository);
  }

  async #whole(name: TextName): Promise<{ title: string; html: string }> {
    let part = await this.#part(name, 0, true);
    const { title } = part;
    let { html } = part;
    while (part.next !== null) {
      part = await this.#part(name, part.next, true);
      html += part.html;
    }
    return { title, html: proseHtml(name === 'prose' ? html + this.#ownProse : html) };
  }

  #withControl(name: TextName, { html, next }: ProsePart): string {
    return next === null
      ? html
      : html + this.#control(`${name}-${next}`, message('Show more of this long text'));
  }

  #introHtml(title: string, byline: string, prose: string): string {
    const pairs = this.#trailers.map(
      ([key, value]) => `<div><dt>${escapeHtml(key)}</dt><dd>${escapeHtml(value)}</dd></div>`,
    );
    const trailers = pairs.length > 0 ? `<dl class="trailers">${pairs.join('')}</dl>` : '';
    return headingHtml(this.#step, title, this.#headingLevel) + byline + prose + trailers;
  }

  /** False for a section, or a text-only part of a guide. Those borrow another step's commit. */
  #hasOwnWork(): boolean {
    const { steps, id, commit, proseSource, folder, before, after } = this.#step;
    if (steps.length > 0) return false;
    const isOnlyText = proseSource && !folder && id !== commit && before === after;
    return !isOnlyText;
  }

  /** The note for an empty diff. A section or a text-only part of a guide needs none. */
  #noChangesHtml(): string {
    const { steps, id, commit, proseSource } = this.#step;
    if (steps.length > 0 || (proseSource && id !== commit)) return '';
    return remarkHtml(message('No files change in this step.'));
  }

  #control(key: string, label: Message): string {
    const data = `data-action="fragment" data-key="${key}"`;
    const { link } = this.#options;
    const control = link
      ? wordsHtml(label, 'a', `class="button" href="${link(key)}" ${data}`)
      : wordsHtml(label, 'button', data);
    return `<div class="more">${control}</div>`;
  }
}
