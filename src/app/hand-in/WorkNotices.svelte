<!-- The workspace's notices about a learner's work. -->
<script lang="ts">
  import { router } from '../routing/router.svelte.ts';
  import Lazy from '../ui/Lazy.svelte';
  import type { OpenRepository } from '../workspace/open-tutorial.ts';
  import ArrivalReport from './ArrivalReport.svelte';
  import FramedNotice from './FramedNotice.svelte';

  let { repository }: { repository: OpenRepository } = $props();
</script>

<FramedNotice />
{#if repository.info.isHandIn}
  <Lazy load={() => import('./OpenHandIn.svelte')}>
    {#snippet children(OpenHandIn)}<OpenHandIn session={repository.session} />{/snippet}
  </Lazy>
{/if}
<ArrivalReport repo={router.address.repo} />
