<script lang="ts">
  import { count } from '../../base/words.ts';
  import type { RepositoryInfo } from '../../engine/repository-session.ts';
  import type { TutorialInfo } from '../../engine/tutorial-session.ts';
  import { Task } from '../engine-client/task.svelte.ts';
  import { router } from '../routing/router.svelte.ts';
  import NetworkRemedy from '../sign-in/NetworkRemedy.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import TaskStatus from '../ui/TaskStatus.svelte';
  import { fetchUpdates, revisionLabel, type OpenRepository } from './open-tutorial.ts';
  import RangePicker from './RangePicker.svelte';
  import { STRUCTURES } from './structures.ts';
  import Widen from './Widen.svelte';

  interface Props {
    session: OpenRepository['session'];
    info: RepositoryInfo;
    tutorial: TutorialInfo;
    refresh: () => Promise<void>;
  }
  let { session, info, tutorial, refresh }: Props = $props();

  const MOST_NOTES = 100;
  const updating = new Task();
  const update = (): Promise<void> => fetchUpdates(updating, session, refresh);
  let isOpen = $state(false);

  function close(): void {
    isOpen = false;
    updating.reset();
  }
</script>

<button class="quiet" aria-haspopup="dialog" onclick={() => (isOpen = true)}>
  Choose a branch or range
</button>

{#if isOpen}
  <Dialog title="Choose what to read" onclose={close}>
    <p>
      You are reading <code>{revisionLabel(tutorial.to)}</code>{#if tutorial.from}, after <code>
          {revisionLabel(tutorial.from)}
        </code>{/if}.
      {STRUCTURES[tutorial.structure].reading}, {tutorial.reason}.
      {#if tutorial.alternatives.length > 0}Try instead:{/if}
      {#each tutorial.alternatives as structure (structure)}
        <a href={router.href({ structure, range: '' })} onclick={router.follow}>{structure}</a>
      {/each}
    </p>
    {#if tutorial.notes.length > 0}
      <details>
        <summary>{count(tutorial.notes.length, 'note')} on this history</summary>
        <ul>
          {#each tutorial.notes.slice(0, MOST_NOTES) as note, index (index)}<li>{note}</li>{/each}
        </ul>
      </details>
    {/if}
    {#if info.isNarrow}<Widen {session} {refresh} />{/if}
    {#if !info.traits.onlyHere}
      <p><button disabled={updating.isRunning} onclick={update}>Check for updates</button></p>
      <TaskStatus task={updating}>
        {#snippet remedy(problem)}<NetworkRemedy {problem} retry={update} />{/snippet}
      </TaskStatus>
    {/if}
    <RangePicker {session} refs={info.refs} range={tutorial} onchoose={close} oncancel={close} />
  </Dialog>
{/if}

<style>
  p {
    margin-block: 0 var(--space-3);
  }
  a {
    margin-inline: var(--space-1);
    padding-block: var(--space-1);
  }
  details {
    margin-bottom: var(--space-3);
  }
</style>
