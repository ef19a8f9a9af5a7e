<script lang="ts">
  import { getAbortSignal } from 'svelte';
  import type { EditorRow } from '../../../engine/editor/editor-views.ts';
  import { message, t } from '../../../messages/messages.ts';
  import { runJob } from '../../engine-client/engine-client.ts';
  import Sentence from '../../ui/Sentence.svelte';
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
    {@const keys = dependencies.slice(-MOST_NAMED)}
    {@const n = dependencies.length - keys.length}
    <Sentence
      of={n > 0
        ? message(
            'Builds on <steps>…</steps> and {n, plural, one {# earlier step} other {# earlier steps}}',
            { n },
          )
        : message('Builds on <steps>…</steps>')}
    >
      {#snippet steps()}
        {#each keys as other (other)}
          <button class="link" dir="auto" onclick={() => (editing.selected = [other])}>
            {editing.label(other)}
          </button>
        {/each}
      {/snippet}
    </Sentence>
  {:else if dependencies && row.state !== 'waiting' && row.state !== 'conflict'}
    {t('It builds on no earlier step.')}
  {/if}
</p>
