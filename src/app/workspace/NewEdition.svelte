<!-- A bundle's address stays the same when its author replaces the file. -->
<script lang="ts">
  import { onDestroy, untrack } from 'svelte';
  import { t } from '../../messages/messages.ts';
  import { Task } from '../engine-client/task.svelte.ts';
  import TaskStatus from '../ui/TaskStatus.svelte';
  import { fetchUpdates, type OpenRepository } from './open-tutorial.ts';

  interface Props {
    session: OpenRepository['session'];
    refresh: () => Promise<void>;
  }
  let { session, refresh }: Props = $props();

  const updating = new Task();
  let isOffered = $state(false);
  untrack(() => session.isReplaced()).then(
    (isReplaced) => (isOffered = isReplaced),
    // With no network, the stored edition is the only one there is.
    () => {},
  );

  async function update(): Promise<void> {
    await fetchUpdates(updating, session, refresh);
    isOffered = updating.problem !== null;
  }
  onDestroy(() => updating.reset());
</script>

{#if isOffered}
  <div class="notice">
    <span role="status">{t('This tutorial has a new edition. Your work stays with it.')}</span>
    <button class="link" disabled={updating.isRunning} onclick={update}>{t('Update now')}</button>
    <TaskStatus task={updating} />
  </div>
{/if}
