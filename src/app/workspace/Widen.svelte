<!-- For a copy that was opened for one commit, comparison or pull request. -->
<script lang="ts">
  import { message, t } from '../../messages/messages.ts';
  import { surroundings } from '../engine-client/engine-client.ts';
  import { Task } from '../engine-client/task.svelte.ts';
  import NetworkRemedy from '../sign-in/NetworkRemedy.svelte';
  import TaskStatus from '../ui/TaskStatus.svelte';
  import type { OpenRepository } from './open-tutorial.ts';

  let { session, refresh }: { session: OpenRepository['session']; refresh: () => Promise<void> } =
    $props();

  const widening = new Task();

  function widen(): void {
    void widening.run(message('Listing the branches'), async (ask) => {
      await ask((port) => session.widen(surroundings(), port));
      await refresh();
    });
  }
</script>

<p>
  {t('The other branches and tags have not been downloaded.')}
  <button disabled={widening.isRunning} onclick={widen}>{t('Get the branches and tags')}</button>
</p>
<TaskStatus task={widening}>
  {#snippet remedy(problem)}<NetworkRemedy {problem} retry={widen} />{/snippet}
</TaskStatus>
