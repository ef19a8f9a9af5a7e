<script lang="ts">
  import type { EditorRow } from '../../../engine/editor/editor-views.ts';
  import type { Place } from '../../../run/protocol.ts';
  import type { Editing } from '../editing.svelte.ts';
  import FlagLine from './FlagLine.svelte';
  import RunReport from './RunReport.svelte';

  let { editing, row }: { editing: Editing; row: EditorRow } = $props();

  const { key } = $derived(row);
  const MOST_FLAGS = 4;
  const flags = $derived(editing.health.flagsOf(key));
  const run = $derived(editing.health.runOf(key));

  function onplace(place: Place): void {
    editing.opened = { ...place, key };
  }
</script>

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
