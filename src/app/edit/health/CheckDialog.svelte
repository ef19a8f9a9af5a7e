<script lang="ts">
  import { untrack } from 'svelte';
  import { ownFile } from '../../../base/build.ts';
  import type { EditorRow } from '../../../engine/editor/editor-views.ts';
  import type { Place } from '../../../run/protocol.ts';
  import { Sandbox } from '../../result/sandbox.ts';
  import Dialog from '../../ui/Dialog.svelte';
  import TaskStatus from '../../ui/TaskStatus.svelte';
  import type { Editing } from '../editing.svelte.ts';
  import { Checking, rowsToCheck } from './check-steps.ts';
  import RunReport from './RunReport.svelte';

  let { editing, onclose }: { editing: Editing; onclose: () => void } = $props();

  const HEADINGS = {
    failed: 'Failed',
    unknown: 'Could not be fully run',
    unchecked: 'Not checked',
    passed: 'Passed',
  };
  type Standing = keyof typeof HEADINGS;
  const checking = new Checking();
  const rows = $derived(rowsToCheck(editing.state.rows));
  let sandbox: Sandbox;

  function standingOf({ key }: EditorRow): Standing {
    const run = editing.health.runOf(key);
    return run && !run.isStale ? run.outcome : 'unchecked';
  }

  const having = (standing: string): EditorRow[] =>
    rows.filter((row) => standingOf(row) === standing);

  function summary(): string {
    const counts = Object.entries(HEADINGS)
      .filter(([standing]) => having(standing).length > 0)
      .map(([standing, heading]) => `${heading}: ${having(standing).length}.`);
    return counts.join(' ') || 'No step changes a file, so there is nothing to run.';
  }

  function check(which: () => EditorRow[]): Promise<void> {
    return checking.check(editing, sandbox, which, summary);
  }

  function hold(holder: HTMLElement): () => void {
    sandbox = new Sandbox(holder, { ownFile }, 'The step being checked');
    // What has passed or failed with these very files need not be run again.
    void untrack(() =>
      check(() => rows.filter((row) => ['unchecked', 'unknown'].includes(standingOf(row)))),
    );
    return () => {
      checking.reset();
      sandbox.close();
    };
  }

  function whyUnchecked({ key, state }: EditorRow): string {
    if (state !== 'made') return 'It waits for the conflict to be resolved.';
    return editing.health.runOf(key) ? 'Its files have changed since it was run.' : '';
  }

  function goTo(key: string, place?: Place): void {
    editing.selected = [key];
    if (place) editing.opened = { ...place, key };
    onclose();
  }
</script>

<Dialog title="Check all steps" {onclose}>
  <div class={['check-status', { 'has-failures': having('failed').length > 0 }]}>
    <TaskStatus task={checking} />
  </div>
  <!-- In sight, since a browser gives no animation frames to a page that is not. -->
  <div class="checked-frame" inert hidden={!checking.isRunning} {@attach hold}></div>
  {#each Object.entries(HEADINGS) as [standing, heading] (standing)}
    {@const listed = having(standing)}
    {#if listed.length > 0}
      <details class="checked-steps" open={standing === 'failed'}>
        <summary>{heading} ({listed.length})</summary>
        <ul class="rows" aria-label={heading}>
          {#each listed as row (row.key)}
            {@const run = editing.health.runOf(row.key)}
            <li>
              <div>
                <button class="link" onclick={() => goTo(row.key)}>{editing.label(row.key)}</button>
                {#if run && !run.isStale}<RunReport
                    {run}
                    onplace={(place) => goTo(row.key, place)}
                  />{:else}<p>{whyUnchecked(row)}</p>{/if}
              </div>
            </li>
          {/each}
        </ul>
      </details>
    {/if}
  {/each}
  <div class="actions">
    <button onclick={onclose}>Close</button>
    <button disabled={checking.isRunning} onclick={() => check(() => rows)}>
      Run them all again
    </button>
  </div>
</Dialog>
