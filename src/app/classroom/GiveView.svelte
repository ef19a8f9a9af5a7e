<script lang="ts">
  import { t } from '../../messages/messages.ts';
  import { hrefOf, router } from '../routing/router.svelte.ts';
  import ClassroomPack from './ClassroomPack.svelte';

  /** Those of the open lesson. From the start page there is none. */
  let { id, title = '' }: { id?: string; title?: string } = $props();
</script>

<main class="page">
  {#if id}
    <h2>{t('Give it to a class')}</h2>
    <ClassroomPack current={{ id, title, address: router.address }} isMain />
  {:else}
    <a href={hrefOf({})} onclick={router.follow}>{t('Back to the start page')}</a>
    <h1>{t('Give lessons to a class')}</h1>
    <ClassroomPack isMain />
  {/if}
</main>
