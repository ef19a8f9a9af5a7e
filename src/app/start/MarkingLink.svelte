<script lang="ts">
  import { hasReceived } from '../../library/marking.ts';
  import { t } from '../../messages/messages.ts';
  import { hrefOf, router } from '../routing/router.svelte.ts';

  /** On a class's page, the link is hidden from learners unless this device has hand-ins. */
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
