<script lang="ts">
  import type { Snippet } from 'svelte';
  import { say, t } from '../../../messages/messages.ts';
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

<button disabled={undo.length === 0} title={undo[0] && say(undo[0])} onclick={() => travel(-1)}>
  {t('Undo')}
</button>
<button disabled={!redo} title={say(redo)} onclick={() => travel(1)}>{t('Redo')}</button>
<button class="link" onclick={() => (isListing = true)}>{t('Your changes')}</button>

{#if isListing}
  <Dialog title={t('Your changes')} onclose={close}>
    <p>
      {isStored
        ? t('The draft is saved on this device as you work.')
        : t('The draft is kept only until you leave.')}
      {t('Changes can be undone until you close or reload the page.')}
    </p>
    <ol class="rows">
      {#each undo as name, index (index)}
        <li>
          <div>{say(name)}</div>
          <button onclick={() => travel(-index - 1).then(close)}>{t('Undo to here')}</button>
        </li>
      {/each}
    </ol>
    <div class="actions">
      <button onclick={close}>{t('Close')}</button>
      {@render actions?.(close)}
    </div>
  </Dialog>
{/if}
