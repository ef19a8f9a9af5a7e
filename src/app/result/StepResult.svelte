<!-- The Result of the step being read. It outlasts a change of step, which keeps a runtime warm. -->
<script lang="ts">
  import { getAbortSignal, untrack } from 'svelte';
  import { toProblem } from '../../base/errors.ts';
  import type { FileSet } from '../../exercise/runnable.ts';
  import type { ReaderStep, Snapshots } from '../../render/tutorial.ts';
  import type { Place } from '../../run/protocol.ts';
  import { ResultRun } from './result-run.svelte.ts';
  import ResultPanel from './ResultPanel.svelte';

  interface Props {
    snapshots: Snapshots;
    number: string;
    /** Null until it has been loaded. */
    step: ReaderStep | null;
    /** In exercise mode, the author's program runs with its code out of sight. */
    hidesCode: boolean;
    chosen: string;
    onchoose: (path: string) => void;
    onplace: (place: Place) => void;
  }
  let { snapshots, number, step, hidesCode, ...rest }: Props = $props();

  const run = untrack(() => new ResultRun(snapshots));
  let set = $state.raw<FileSet | null>(null);

  $effect.pre(() => {
    run.offersStepping = !hidesCode;
  });

  $effect(() => {
    const signal = getAbortSignal();
    set = null;
    if (!step) return;
    snapshots.files(number).then(
      (files) => {
        if (!signal.aborted) set = { files, read: snapshots.read, tests: step?.exercise?.tests };
      },
      (error) => (run.problem = toProblem(error)),
    );
  });
</script>

<ResultPanel {run} {set} changed={step?.changed ?? []} {...rest} />
