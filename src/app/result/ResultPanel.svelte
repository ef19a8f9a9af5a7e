<script lang="ts">
  import { getAbortSignal, untrack } from 'svelte';
  import { toProblem } from '../../base/errors.ts';
  import { linkedPath } from '../../base/paths.ts';
  import { gatherFrom, planRun, type FileSet } from '../../exercise/runnable.ts';
  import { t } from '../../messages/messages.ts';
  import { whyNothingRuns } from '../../run/languages.ts';
  import type { Place } from '../../run/protocol.ts';
  import type { Target } from '../../run/target.ts';
  import Obstacle from './Obstacle.svelte';
  import type { ResultRun } from './result-run.svelte.ts';
  import RunView from './RunView.svelte';

  interface Props {
    run: ResultRun;
    /** Null while they are on their way. It runs afresh whenever this changes. */
    set: FileSet | null;
    /** The files as they stand at this moment, where they can be edited. */
    latest?: () => FileSet | null;
    changed: readonly string[];
    /** The path of the page or program that the user chose. */
    chosen: string;
    onchoose: (path: string) => void;
    onplace: (place: Place) => void;
  }
  let { run, set, latest, changed, chosen, onchoose, onplace }: Props = $props();
  const id = $props.id();

  const MOST_LISTED = 500;
  let targets = $state.raw<Target[] | null>(null);
  const target = $derived(run.current?.target);
  const shownPath = $derived(linkedPath(run.current?.address ?? '') ?? target?.path ?? '');
  const paths = $derived(
    new Set(
      [shownPath, ...(targets ?? []).slice(0, MOST_LISTED).map(({ path }) => path)].filter(Boolean),
    ),
  );

  function start(wanted: Target, address?: string, focus = true): void {
    const files = latest?.() ?? set;
    if (files)
      void run.start({
        target: wanted,
        address,
        focus,
        gather: (path) => gatherFrom(files, path, wanted.root),
      });
  }

  function stepThrough(): void {
    const files = latest?.() ?? set;
    if (files) run.stepThrough({ gather: (path) => gatherFrom(files, path, target?.root) });
  }

  async function begin(files: FileSet, signal: AbortSignal): Promise<void> {
    const plan = await planRun(files, changed, chosen);
    if (signal.aborted) return;
    targets = plan.targets;
    // The arrow keys go on turning pages, unless the reader has just asked for this.
    if (plan.first)
      start(
        plan.first,
        undefined,
        Boolean(document.activeElement?.matches('.panel.shows-result, .shows-result button')),
      );
  }

  $effect(() => {
    const files = set;
    const signal = getAbortSignal();
    untrack(() => {
      targets = null;
      run.reset();
      if (files) begin(files, signal).catch((error) => (run.problem = toProblem(error)));
    });
  });

  function choose(path: string): void {
    const found = targets?.find((each) => each.path === path);
    onchoose(path);
    if (found) start(found);
  }
</script>

<div class="panel-tools">
  {#if paths.size > (target ? 1 : 0)}
    <label for={id}>{target?.kind === 'page' ? t('Page') : t('Program')}</label>
    <select {id} bind:value={() => shownPath, choose}>
      {#each paths as path (path)}<option>{path}</option>{/each}
    </select>
  {:else}
    <span class="help">{shownPath}</span>
  {/if}
  {#if target?.kind === 'page' && !latest}<button class="quiet" onclick={() => start(target)}>
      {t('Restart')}
    </button>{/if}
  <button disabled={!target} onclick={() => target && start(target, run.current?.address)}>
    {t('Run')}
  </button>
  <button disabled={!run.isRunning} onclick={() => run.stop()}>{t('Stop')}</button>
  {#if run.canStepThrough}<button onclick={stepThrough}>{t('Step through')}</button>{/if}
</div>
{#if set && targets && !target}
  <Obstacle
    {...whyNothingRuns(
      set.files.map(({ path }) => path),
      changed,
    )}
  />
{:else if !targets && !run.problem}
  <p class="help patient" role="status">{t('Getting the files…')}</p>
{/if}
<RunView {run} {onplace} />
