<script lang="ts">
  import { hasReceived } from '../../library/marking.ts';
  import { t } from '../../messages/messages.ts';
  import { hrefOf, router } from '../routing/router.svelte.ts';

  /** A class's own page is for learners, unless this device has been used for marking. */
  let { isForLearners }: { isForLearners: boolean } = $props();
  let hasHandIns = $state(false);
  hasReceived().then(
    (has) => (hasHandIns = has),
    () => {},
  );
</script>

{#if hasHandIns || !isForLearners}
  <a href={hrefOf({ view: 'class' })} onclick={router.follow}>{t('Marking')}</a>
{/if}
