<!-- Whether the draft ends in the same files as its source. -->
<script lang="ts">
  import { t } from '../../../messages/messages.ts';
  import { FINAL } from '../../../rewrite/draft/draft.ts';
  import Rendered from '../../reader/Rendered.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import type { Editing } from '../editing.svelte.ts';

  let { editing, isSound }: { editing: Editing; isSound: boolean } = $props();

  const { differing } = $derived(editing.state);
  let isComparing = $state(false);

  function close(): void {
    isComparing = false;
  }
</script>

<p>
  {#if differing?.length}
    <button class="link" onclick={() => (isComparing = true)}>
      {t('The final files differ from the source’s ({n, plural, one {# file} other {# files}})', {
        n: differing.length,
      })}
    </button>
  {:else}
    <span class="sign" aria-hidden="true">{isSound ? '✓' : ''}</span>
    {t('The final files are the same as the source’s.')}
  {/if}
</p>

{#if isComparing}
  <Dialog title={t('From the source’s final files to yours')} onclose={close}>
    {#await editing.session.preview(FINAL) then { changes }}
      <Rendered class="changes" html={changes} source={editing.listings} number={FINAL} />
    {/await}
    <button onclick={close}>{t('Close')}</button>
  </Dialog>
{/if}
