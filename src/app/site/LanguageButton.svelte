<!-- A site has no Settings, so its choice of language has a button of its own. -->
<script lang="ts">
  import { t } from '../../messages/messages.ts';
  import Globe from '../language/Globe.svelte';
  import LanguageField from '../language/LanguageField.svelte';
  import Dialog from '../ui/Dialog.svelte';

  let isOpen = $state(false);

  function clearAddress(): void {
    const url = new URL(location.href);
    url.searchParams.delete('lang');
    history.replaceState(history.state, '', url);
  }
</script>

<button class="quiet" onclick={() => (isOpen = true)}><span><Globe />{t('Language')}</span></button>
{#if isOpen}
  <Dialog title={t('Settings')} onclose={() => (isOpen = false)}>
    <LanguageField {clearAddress} />
    <div class="actions"><button onclick={() => (isOpen = false)}>{t('Close')}</button></div>
  </Dialog>
{/if}
