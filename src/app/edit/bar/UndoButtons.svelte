<script lang="ts">
  import type { Snippet } from 'svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import type { Editing } from '../editing.svelte.ts';

  interface Props {
    editing: Editing;
    isStored: boolean;
    /** More buttons, below the list of changes. */
    actions?: Snippet<[close: () => void]>;
  }
  let { editing, isStored, actions }: Props = $props();

  const { undo, redo } = $derived(editing.state);
  let isListing = $state(false);

  function travel(by: number): Promise<boolean> {
    return editing.do({ kind: 'travel', by });
  }

  function close(): void {
    isListing = false;
  }
</script>

<button disabled={undo.length === 0} title={undo[0]} onclick={() => travel(-1)}>Undo</button>
<button disabled={!redo} title={redo} onclick={() => travel(1)}>Redo</button>
<button class="link" onclick={() => (isListing = true)}>Your changes</button>

{#if isListing}
  <Dialog title="Your changes" onclose={close}>
    <p>
      {isStored
        ? 'The draft is saved on this device as you work.'
        : 'The draft is kept only until you leave.'}
      Changes can be undone until you close or reload the page.
    </p>
    <ol class="rows">
      {#each undo as name, index (index)}
        <li>
          <div>{name}</div>
          <button onclick={() => travel(-index - 1).then(close)}>Undo to here</button>
        </li>
      {/each}
    </ol>
    <div class="actions">
      <button onclick={close}>Close</button>
      {@render actions?.(close)}
    </div>
  </Dialog>
{/if}
