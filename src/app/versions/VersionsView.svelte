<script lang="ts">
  import type { Remote } from 'comlink';
  import { untrack } from 'svelte';
  import type { Timeline, VersionsSession } from '../../engine/versions-session.ts';
  import { message, t } from '../../messages/messages.ts';
  import { Task } from '../engine-client/task.svelte.ts';
  import { router } from '../routing/router.svelte.ts';
  import TaskStatus from '../ui/TaskStatus.svelte';
  import type { OpenRepository } from '../workspace/open-tutorial.ts';
  import Editions from './Editions.svelte';
  import Releases from './Releases.svelte';
  import Workbench from './Workbench.svelte';

  let { session }: { session: OpenRepository['session'] } = $props();

  const loading = new Task();
  const { scheme, format, prefix } = $derived(router.address);
  let loaded = $state.raw<{ versions: Remote<VersionsSession>; timeline: Timeline } | null>(null);

  $effect(() => {
    const choice = { scheme, format, prefix };
    untrack(() =>
      loading.run(message('Reading the tags'), async (ask) => {
        const versions = await ask(() => session.versions());
        loaded = { versions, timeline: await ask((port) => versions.timeline(choice, port)) };
      }),
    );
    return () => loading.reset();
  });
</script>

<main class="page wide">
  <h2>{t('Versions')}</h2>
  {#if !loaded || loading.problem}<TaskStatus task={loading} />{/if}
  {#if loaded}
    {#if loaded.timeline.editions.length > 0}<Editions
        versions={loaded.versions}
        groups={loaded.timeline.editions}
      />{/if}
    <Releases {...loaded} />
  {/if}
  <div lang="en" dir="ltr"><Workbench /></div>
</main>
