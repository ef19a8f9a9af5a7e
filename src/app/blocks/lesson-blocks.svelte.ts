import { SvelteSet } from 'svelte/reactivity';
import { blockPaths } from '../../exercise/block-edits.ts';
import { withTexts } from '../../exercise/exercise.ts';
import { gatherFrom } from '../../exercise/runnable.ts';
import { asBlock } from '../../exercise/step-through/of-block.ts';
import { blockName, type Block } from '../../render/blocks/block.ts';
import { programFor, textForHome } from '../../run/blocks/program.ts';
import { reteller } from '../../run/blocks/retell.ts';
import { blockRun } from '../../run/blocks/targets.ts';
import type { Place } from '../../run/protocol.ts';
import type { ReadStatements } from '../../syntax/statements.ts';
import type { LearnerCopy } from '../learner/learner-copy.svelte.ts';
import type { Start } from '../result/result-run.svelte.ts';

/** Each keeps a runtime in memory, so only the latest few keep their output. */
const MOST_RESULTS = 3;

export interface BlockRun {
  start: Start;
  reteller: NonNullable<Start['retell']>;
  /** The whole program, to take home. */
  text: string;
  /** How many of the blocks above it draws on. */
  needs: number;
}

/** The blocks of one lesson, with what one learner has made of them. */
export class LessonBlocks {
  /** As the lesson has them. A long one has more once more of it is shown. */
  written = $state.raw<readonly Block[]>([]);
  /** Those that have been opened or closed here. Any other is open if it was changed. */
  readonly opened = new SvelteSet<number>();
  readonly closed = new SvelteSet<number>();
  /** Those that show a result, the latest first. */
  results = $state.raw<number[]>([]);
  /** A new object moves the cursor there. */
  place = $state.raw<Place>({});
  readonly copy: LearnerCopy;
  readonly #paths = $derived.by(() => blockPaths(this.written, this.copy.edits));

  constructor(copy: LearnerCopy) {
    this.copy = copy;
  }

  nameOf(index: number): string {
    return blockName(this.written, index);
  }

  codeOf(index: number): string {
    return this.copy.edits[this.#paths[index] ?? ''] ?? this.written[index]?.code ?? '';
  }

  isChanged(index: number): boolean {
    return this.codeOf(index) !== this.written[index]?.code;
  }

  isOpen(index: number): boolean {
    return !this.closed.has(index) && (this.opened.has(index) || this.isChanged(index));
  }

  open(index: number): void {
    this.closed.delete(index);
    this.opened.add(index);
  }

  close(index: number): void {
    this.closed.add(index);
    this.results = this.results.filter((each) => each !== index);
  }

  /** Opens the block that a place is in, if it is in one. */
  goTo(place: Place): void {
    const index = this.written.findIndex((_, at) => this.nameOf(at) === place.path);
    if (index === -1) return;
    this.open(index);
    this.place = place;
  }

  type(index: number, text: string): void {
    this.open(index);
    this.copy.type(this.#paths[index] ?? '', text);
  }

  reset(index: number): void {
    this.open(index);
    const kept = Object.entries(this.copy.edits).filter(([path]) => path !== this.#paths[index]);
    this.copy.replace({ edits: Object.fromEntries(kept) });
  }

  async prepare(index: number, read: ReadStatements): Promise<BlockRun> {
    this.results = [index, ...this.results.filter((each) => each !== index)].slice(0, MOST_RESULTS);
    const blocks = this.written.map((block, at) => ({ ...block, code: this.codeOf(at) }));
    const program = await programFor(blocks, index, read);
    const { files } = this.copy;
    const { target, texts } = blockRun(blocks, index, program);
    const isAsWritten = !blocks.slice(0, index + 1).some((_, at) => this.isChanged(at));
    return {
      start: {
        target,
        gather: (path) => gatherFrom(withTexts(files, texts), path),
        retold: asBlock(program, target.path, this.nameOf(index)),
      },
      reteller: () => reteller(program, this.nameOf(index), isAsWritten),
      text: textForHome(program),
      needs: program.needs.length,
    };
  }
}
