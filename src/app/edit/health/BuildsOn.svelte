<script lang="ts">
  import { getAbortSignal } from 'svelte';
  import type { EditorRow } from '../../../engine/editor/editor-views.ts';
  import { runJob } from '../../engine-client/engine-client.ts';
  import type { Editing } from '../editing.svelte.ts';

  let { editing, row }: { editing: Editing; row: EditorRow } = $props();

  const MOST_NAMED = 6;
  const { key } = $derived(row);
  let dependencies = $state.raw<string[] | null>(null);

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
    {#each dependencies.slice(-MOST_NAMED) as other (other)}
      <button class="link" onclick={() => (editing.selected = [other])}>
        {editing.label(other)}
      </button>
    {/each}
    {#if dependencies.length > MOST_NAMED}and {dependencies.length - MOST_NAMED} earlier steps{/if}
  {:else if dependencies && row.state !== 'waiting' && row.state !== 'conflict'}
    It builds on no earlier step.
  {/if}
</p>
