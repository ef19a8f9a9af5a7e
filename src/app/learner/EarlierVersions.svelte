<script lang="ts">
  import type { Version } from '../../library/work.ts';
  import { t } from '../../messages/messages.ts';
  import Dialog from '../ui/Dialog.svelte';
  import WrittenFiles from './WrittenFiles.svelte';

  interface Props {
    versions: readonly Version[];
    onchoose: (version: Version) => void;
    onclose: () => void;
  }
  let { versions, onchoose, onclose }: Props = $props();
  const id = $props.id();

  function nameOf({ cause, saved }: Version): string {
    if (cause === 'migrated') return t('From before Treering was updated');
    return t('{saved, date, medium} at {saved, time, short}', { saved });
  }
</script>

<Dialog title={t('Earlier versions')} {onclose}>
  <p class="help">{t('If you go back to one, the code that you have now is kept here too.')}</p>
  <p><button onclick={onclose}>{t('Close')}</button></p>
  {#each versions as version (version.id)}
    <section class="kept-work">
      <h3 id="{id}-{version.id}">
        {nameOf(version)}
        {#if version.isPassed}<small>{t('✓ Check passed it')}</small>{/if}
      </h3>
      <WrittenFiles edits={version.edits} />
      <button aria-describedby="{id}-{version.id}" onclick={() => onchoose(version)}>
        {t('Go back to this')}
      </button>
    </section>
  {:else}
    <p>{t('They are all the same as the code that you have now.')}</p>
  {/each}
</Dialog>
