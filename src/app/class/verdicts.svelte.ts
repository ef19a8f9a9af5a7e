import { SvelteMap } from 'svelte/reactivity';
import type { Verdict } from '../../exercise/check/verdict.ts';
import { judge, keptVerdicts, verdictName } from '../../exercise/marking/judge.ts';
import type { Cell, Sheet } from '../../exercise/marking/sheet.ts';
import type { VerdictOf } from '../../exercise/marking/standing.ts';
import { message } from '../../messages/messages.ts';
import { PageTask } from '../engine-client/page-task.ts';
import { withCheckTools } from '../result/with-check-tools.ts';

/** Drawing a large table after each verdict would take longer than finding it. */
const REDRAW_MS = 400;

/** Check's verdicts on the cells of a sheet. */
export class Verdicts {
  readonly checking = new PageTask();
  /** It has a key for every answer from the start, so that a new verdict wakes only its own cells. */
  #found = $state.raw(new SvelteMap<string, Verdict | undefined>());
  #cells = $state.raw<Cell[]>([]);

  of: VerdictOf = (cell) => this.#found.get(verdictName(cell));

  get unchecked(): Cell[] {
    return this.#cells.filter((cell) => verdictName(cell) && !this.of(cell));
  }

  /** Returns a function that shows them, to be called together with showing the sheet. */
  async read(sheet: Sheet): Promise<() => void> {
    this.checking.reset();
    const kept = await keptVerdicts(sheet);
    return () => {
      this.#cells = sheet.columns.flatMap(({ cells }) => cells);
      const names = this.#cells.map(verdictName);
      this.#found = new SvelteMap(names.map((name) => [name, kept.get(name)]));
    };
  }

  checkAllAgain(): Promise<void> {
    return this.check(this.#cells);
  }

  async check(cells: readonly Cell[] = this.unchecked): Promise<void> {
    if (cells.length === 0) return;
    const found = this.#found;
    const unshown: [string, Verdict][] = [];
    const show = (): void => {
      for (const [name, verdict] of unshown.splice(0)) found.set(name, verdict);
    };
    await this.checking.runHere(message('Checking the answers'), async (job) => {
      const redrawing = setInterval(show, REDRAW_MS);
      try {
        await withCheckTools(job.signal, (tools) =>
          judge(cells, tools, job, (...each) => unshown.push(each)),
        );
      } finally {
        clearInterval(redrawing);
        show();
      }
    });
  }
}
