<!-- For a repository that is only partly on this device, and will stay so unless the user acts. -->
<script lang="ts">
  import { onDestroy } from 'svelte';
  import { message, say, t } from '../../messages/messages.ts';
  import { surroundings } from '../engine-client/engine-client.ts';
  import { Task } from '../engine-client/task.svelte.ts';
  import NetworkRemedy from '../sign-in/NetworkRemedy.svelte';
  import TaskStatus from '../ui/TaskStatus.svelte';
  import type { CopyWatch } from './copy-watch.svelte.ts';
  import type { OpenRepository } from './open-tutorial.ts';

  interface Props {
    session: OpenRepository['session'];
    copy: CopyWatch;
    refresh: () => Promise<void>;
  }
  let { session, copy, refresh }: Props = $props();

  const SAID = {
    page: message('Only what you read here is downloaded.'),
    large: message(
      'This repository is over 100 MB, so the rest is downloaded only as you read it.',
    ),
    stopped: message('The download broke off. What had arrived is kept.'),
  };
  const keeping = new Task();
  const standing = $derived(copy.status?.standing ?? 'whole');
  const problem = $derived(keeping.problem ? undefined : copy.status?.problem);
  /** After these, asking for the same again is no use: the source has to be read anew. */
  const hasSourceChanged = $derived(
    ['no-filters', 'missing-object'].includes(copy.status?.problem?.code ?? ''),
  );

  function carryOn(): void {
    keeping.reset();
    void copy.carryOn();
  }

  function keep(): void {
    void keeping.run(message('Downloading'), async (ask) => {
      await ask((port) => session.keepOffline(surroundings(), port));
      await copy.look();
      await refresh();
    });
  }
  onDestroy(() => keeping.reset());
</script>

<svelte:window ononline={copy.carryOn} />

{#if keeping.isRunning || (standing !== 'whole' && standing !== 'arriving')}
  <div class="notice">
    {#if standing !== 'whole' && standing !== 'arriving' && !keeping.isRunning}
      <span role="status">{say(SAID[standing])} {say(problem?.message ?? '')}</span>
      {#if standing === 'stopped' && !hasSourceChanged}
        <button class="link" onclick={carryOn}>{t('Go on downloading')}</button>
        {#if problem}<NetworkRemedy {problem} retry={carryOn} />{/if}
      {:else}
        <button class="link" onclick={keep}>{t('Keep it offline')}</button>
      {/if}
    {/if}
    <TaskStatus task={keeping}>
      {#snippet remedy(refusal)}<NetworkRemedy problem={refusal} retry={keep} />{/snippet}
    </TaskStatus>
  </div>
{/if}
