import { readStepMarks, type StepMark } from '../../library/marks.ts';
import { onChangeElsewhere } from '../../library/tabs.ts';
import type { Owner } from '../../library/work.ts';
import { arrival } from './arrival.svelte.ts';

/** A learner's marks in one tutorial, by step id, kept up to date. For a component to make as it starts. */
export class TeacherMarks {
  byStep = $state.raw<ReadonlyMap<string, StepMark> | null>(null);

  /** `ready` resolves once the marks are under the steps' present ids. */
  constructor(owner: Owner, ready: Promise<unknown>) {
    $effect(() => {
      // Other tabs tell of their imports, and this is how the page hears of its own.
      void arrival.report;
      let isWanted = true;
      const load = async (): Promise<void> => {
        await ready;
        const marks = await readStepMarks(owner).catch(() => null);
        if (isWanted) this.byStep = marks;
      };
      void load();
      const stop = onChangeElsewhere({ kind: 'marks', id: owner[0] }, load);
      return () => {
        isWanted = false;
        stop();
      };
    });
  }
}
