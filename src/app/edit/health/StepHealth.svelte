<script lang="ts">
  import { getAbortSignal } from 'svelte';
  import type { EditorRow } from '../../../engine/editor/editor-views.ts';
  import type { Place } from '../../../run/protocol.ts';
  import { runJob } from '../../engine-client/engine-client.ts';
  import type { Editing } from '../editing.svelte.ts';
  import FlagLine from './FlagLine.svelte';
  import RunReport from './RunReport.svelte';

  let { editing, row }: { editing: Editing; row: EditorRow } = $props();

  const { key } = $derived(row);
  const MOST_FLAGS = 4;
  const flags = $derived(editing.health.flagsOf(key));
  const run = $derived(editing.health.runOf(key));
  let dependencies = $state.raw<string[] | null>(null);

  function onplace(place: Place): void {
    editing.opened = { ...place, key };
  }

  $effect(() => {
    void editing.changes;
    const signal = getAbortSignal();
    void runJob((port) => editing.health.session.dependencies(key, port), signal).then(
      (found) => (dependencies = found),
      () => {},
    );
  });
</script>

<p class="help builds-on">
  {#if dependencies?.length}
    Builds on
    {#each dependencies.slice(-6) as other (other)}
      <button class="link" onclick={() => (editing.selected = [other])}>
        {editing.label(other)}
      </button>
    {/each}
    {#if dependencies.length > 6}and {dependencies.length - 6} earlier steps{/if}
  {:else if dependencies && row.state !== 'waiting' && row.state !== 'conflict'}
    It builds on no earlier step.
  {/if}
</p>
{#if flags.length > 0 || editing.health.fails(key)}
  <ul class="step-flags" aria-label="What may be wrong with this step">
    {#each flags.slice(0, MOST_FLAGS) as flag (flag.id)}<li>
        <FlagLine {editing} {flag} {onplace} />
      </li>{/each}
    {#if flags.length > MOST_FLAGS}<li>And {flags.length - MOST_FLAGS} more.</li>{/if}
    {#if run && editing.health.fails(key)}<li><RunReport {run} {onplace} /></li>{/if}
  </ul>
{:else if run}
  <p class="help">
    {run.isStale
      ? 'Its files have changed since it was checked.'
      : `Checked: ${run.notes.join(' ')}`}
  </p>
{/if}
