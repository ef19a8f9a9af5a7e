<script lang="ts">
  import { t } from '../../messages/messages.ts';
  import { offline } from './offline.svelte.ts';
</script>

{#if offline.hasUpdate}
  <p class="notice" role="status">
    {t('A new version is ready.')}
    <button class="link" onclick={() => offline.update()}>{t('Update now')}</button>
  </p>
{/if}
