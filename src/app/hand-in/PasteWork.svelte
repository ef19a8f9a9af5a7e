<!-- Imports work that was copied with "Copy my work as text". -->
<script lang="ts">
  import { utf8 } from '../../base/bytes.ts';
  import type { GivenFile } from '../../library/import/given-files.ts';
  import { fromText } from '../../exercise/hand-in/as-text.ts';
  import { t } from '../../messages/messages.ts';
  import Dialog from '../ui/Dialog.svelte';

  let { onpaste }: { onpaste: (file: GivenFile) => void } = $props();
  const id = $props.id();
  let isOpen = $state(false);
  let text = $state('');
  let isRefused = $state(false);

  function take(): void {
    isRefused = fromText(utf8(text)) === null;
    if (isRefused) return;
    onpaste({ path: 'pasted.txt', file: new Blob([text]) });
    close();
  }

  function close(): void {
    isOpen = false;
    isRefused = false;
    text = '';
  }
</script>

<button class="link" aria-haspopup="dialog" onclick={() => (isOpen = true)}>
  {t('Paste work')}
</button>
{#if isOpen}
  <Dialog title={t('Paste work')} onclose={close}>
    <label for={id}>{t('The text that Copy my work as text gave')}</label>
    <textarea {id} dir="ltr" rows="6" spellcheck="false" bind:value={text}></textarea>
    {#if isRefused}<p role="alert">
        {t('That is not copied work. Paste all of it, from the line TREERING WORK BEGINS on.')}
      </p>{/if}
    <div class="actions">
      <button class="primary" disabled={!text.trim()} onclick={take}>{t('Read it')}</button>
      <button onclick={close}>{t('Cancel')}</button>
    </div>
  </Dialog>
{/if}

<style>
  textarea {
    margin-top: var(--space-1);
  }
  p {
    color: var(--danger);
  }
</style>
