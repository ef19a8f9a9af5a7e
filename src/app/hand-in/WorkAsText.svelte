<script lang="ts">
  import { t } from '../../messages/messages.ts';
  import { copyText } from '../ui/copy-text.ts';
  import Dialog from '../ui/Dialog.svelte';

  let { text, onclose }: { text: string; onclose: () => void } = $props();
  const id = $props.id();
  let box: HTMLTextAreaElement;
  let outcome = $state('');

  async function copy(): Promise<void> {
    box.select();
    const isCopied = await copyText(text);
    outcome = isCopied
      ? t('Copied.')
      : t('This page may not copy for you. The text is selected: copy it yourself.');
  }
</script>

<Dialog title={t('Copy my work as text')} {onclose}>
  <p>
    {t(
      'Paste all of it where you hand in your work, or into a message to your teacher. Paste work, beside Import, reads it again.',
    )}
  </p>
  <label for={id}>{t('Your work, as text')}</label>
  <textarea {id} dir="ltr" bind:this={box} rows="6" readonly value={text}></textarea>
  <div class="actions">
    <button class="primary" onclick={copy}>{t('Copy')}</button>
    <button onclick={onclose}>{t('Close')}</button>
    <span class="help" role="status">{outcome}</span>
  </div>
</Dialog>

<style>
  textarea {
    width: 100%;
  }
</style>
