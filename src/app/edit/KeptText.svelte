<!-- Typed text that the draft has refused. It stays until the author settles it. -->
<script lang="ts">
  import Alert from '../ui/Alert.svelte';
  import type { Editing } from './editing.svelte.ts';
  import { inBatches, type Typed } from './typed-text.ts';

  let { editing }: { editing: Editing } = $props();

  /** The hints of other refusals are about a command, and not about typing. */
  const HAS_REMEDY = ['cannot-encode', 'storage'];
  const batches = $derived(inBatches(editing.typed.all.filter(({ problem }) => problem)));

  function show({ key, path }: Typed): void {
    editing.selected = [key];
    if (path) editing.opened = { key, path };
  }

  function discard(batch: Typed[]): void {
    editing.typed.forget(batch);
    editing.changes++;
  }
</script>

{#each batches as batch (batch[0])}
  {@const first = batch[0] as Typed}
  {@const problem = first.problem ?? { code: '', message: '', hint: '' }}
  {@const row = editing.row(first.key)}
  <Alert problem={{ ...problem, hint: HAS_REMEDY.includes(problem.code) ? problem.hint : '' }}>
    <p>
      What you typed in {batch.map(({ path }) => path || 'the text').join(', ')} of step {(
        row ?? first.place
      ).number}
      is kept, but is not in the lesson yet.
    </p>
    {#if problem.code === 'cannot-encode'}
      <button class="primary" onclick={() => editing.retry(batch, true)}>Save as UTF-8</button>
    {:else if row}
      <button onclick={() => editing.retry(batch)}>Try again</button>
    {/if}
    {#if row && row !== editing.shown}<button onclick={() => show(first)}>Go to it</button>{/if}
    <button onclick={() => discard(batch)}>Throw it away</button>
    {#if problem.code !== 'cannot-encode'}
      <details>
        <summary>What you typed</summary>
        {#each batch as { path, title, text } (path)}
          <pre class="command">{title ? `${title}\n\n${text}` : text}</pre>
        {/each}
      </details>
    {/if}
  </Alert>
{/each}
