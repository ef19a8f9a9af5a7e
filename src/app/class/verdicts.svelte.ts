import { SvelteMap } from 'svelte/reactivity';
import { ownFile } from '../../base/build.ts';
import { failedToLoad } from '../../base/errors.ts';
import { unattendedIn } from '../../exercise/attempt.ts';
import type { Verdict } from '../../exercise/check/verdict.ts';
import { judge, keptVerdicts, verdictName } from '../../exercise/marking/judge.ts';
import type { Cell, Sheet } from '../../exercise/marking/sheet.ts';
import type { VerdictOf } from '../../exercise/marking/standing.ts';
import { message, t } from '../../messages/messages.ts';
import { supplyKept } from '../result/packages/supply-kept.ts';
import { Sandbox } from '../result/sandbox.ts';
import { PageTask } from './page-task.ts';

/** Drawing a large table after each verdict would take longer than finding it. */
const REDRAW_MS = 400;

/** Check's verdicts on the cells of a sheet. */
export class Verdicts {
  readonly checking = new PageTask();
  /** It has a key for every answer from the start, so that a new verdict wakes only its own cells. */
  #found = $state.raw(new SvelteMap<string, Verdict | undefined>());
  #cells = $state.raw<Cell[]>([]);
  #holder?: HTMLElement;

  /** The element that answers are run in. */
  attach = (holder: HTMLElement): (() => void) => {
    this.#holder = holder;
    return () => this.checking.reset();
  };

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
    const holder = this.#holder;
    if (cells.length === 0 || !holder) return;
    const found = this.#found;
    const unshown: [string, Verdict][] = [];
    const show = (): void => {
      for (const [name, verdict] of unshown.splice(0)) found.set(name, verdict);
    };
    await this.checking.runHere(message('Checking the answers'), async (job) => {
      const { outlineCode } = await import('../../syntax/outline-code.ts').catch(() =>
        Promise.reject(failedToLoad()),
      );
      const sandbox = new Sandbox(holder, { ownFile }, t('Check'));
      const run = unattendedIn(sandbox, job.signal, (event, hear) => {
        if (event.kind === 'packages') void supplyKept(event, sandbox, hear);
        else hear(event);
      });
      const redrawing = setInterval(show, REDRAW_MS);
      try {
        await judge(cells, { run, outline: outlineCode }, job, (...each) => unshown.push(each));
      } finally {
        clearInterval(redrawing);
        show();
        sandbox.close();
      }
    });
  }
}
