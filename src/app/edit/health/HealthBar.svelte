<script lang="ts">
  import { count } from '../../../base/words.ts';
  import { FINAL } from '../../../rewrite/draft/draft.ts';
  import Rendered from '../../reader/Rendered.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import type { Editing } from '../editing.svelte.ts';
  import './health.css';

  let { editing }: { editing: Editing } = $props();

  const { differing } = $derived(editing.state);
  let dialog = $state<'difference' | null>(null);

  function close(): void {
    dialog = null;
  }
</script>

<p>
  {#if editing.conflict}
    {@const { key, number } = editing.conflict}
    <button class="link warning" onclick={() => (editing.selected = [key])}>
      Step {number} has a conflict
    </button>
  {:else if differing?.length}
    <button class="link" onclick={() => (dialog = 'difference')}>
      The final files differ from the source’s ({count(differing.length, 'file')})
    </button>
  {:else}
    <span aria-hidden="true">✓</span> The final files are the same as the source’s.
  {/if}
</p>

{#if dialog === 'difference'}
  <Dialog title="From the source’s final files to yours" onclose={close}>
    {#await editing.session.preview(FINAL) then { changes }}
      <Rendered class="changes" html={changes} source={editing.listings} number={FINAL} />
    {/await}
    <button onclick={close}>Close</button>
  </Dialog>
{/if}
