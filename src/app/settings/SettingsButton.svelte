<script lang="ts">
  import { t } from '../../messages/messages.ts';
  import Globe from '../language/Globe.svelte';
  import Lazy from '../ui/Lazy.svelte';

  let isOpen = $state(false);
</script>

<button class="quiet" onclick={() => (isOpen = true)}><span><Globe />{t('Settings')}</span></button>
{#if isOpen}
  <Lazy load={() => import('./SettingsDialog.svelte')}>
    {#snippet children(SettingsDialog)}<SettingsDialog onclose={() => (isOpen = false)} />{/snippet}
  </Lazy>
{/if}
