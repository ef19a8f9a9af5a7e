import { toProblem, type Problem } from '../../base/errors.ts';
import type { CodeHit } from '../../outline/search.ts';
import type { CodeHistory } from '../../render/tutorial.ts';

/** One search of the steps' code, whose hits arrive a few at a time. */
export class CodeFinder {
  hits = $state.raw<CodeHit[]>([]);
  isDone = $state(false);
  skipsSolutions = $state(false);
  problem = $state.raw<Problem | null>(null);

  async run(code: CodeHistory, text: string, signal: AbortSignal): Promise<void> {
    try {
      let next: number | null = 0;
      while (next !== null && !signal.aborted) {
        const found = await code.search(text, next);
        if (found.hits.length > 0) this.hits = [...this.hits, ...found.hits];
        this.skipsSolutions = found.skipsSolutions;
        next = found.next;
      }
    } catch (error) {
      this.problem = toProblem(error);
    }
    this.isDone = true;
  }
}
