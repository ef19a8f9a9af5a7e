<script lang="ts">
  import type { RepositoryInfo } from '../../engine/repository-session.ts';
  import type { TutorialInfo } from '../../engine/tutorial-session.ts';
  import { message, say, t, type Message } from '../../messages/messages.ts';
  import { editionGroups } from '../../outline/editions.ts';
  import { Task } from '../engine-client/task.svelte.ts';
  import { router } from '../routing/router.svelte.ts';
  import NetworkRemedy from '../sign-in/NetworkRemedy.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Sentence from '../ui/Sentence.svelte';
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

  function whatIsRead(): Message {
    const to = revisionLabel(tutorial.to);
    const from = revisionLabel(tutorial.from);
    if (!from) return message('You are reading <code>{to}</code>.', { to });
    return message('You are reading <code>{to}</code>, after <code>{from}</code>.', { to, from });
  }

  function close(): void {
    isOpen = false;
    updating.reset();
  }
</script>

<button class="quiet" aria-haspopup="dialog" onclick={() => (isOpen = true)}>
  {t('Choose a branch or range')}
</button>

{#if isOpen}
  <Dialog title={t('Choose what to read')} onclose={close}>
    <p>
      <Sentence of={whatIsRead()} />
      {say(STRUCTURES[tutorial.structure].reading(tutorial.reason))}
      {#if tutorial.alternatives.length > 0}{t('Try instead:')}{/if}
      {#each tutorial.alternatives as structure (structure)}
        <a href={router.href({ structure, range: '' })} onclick={router.follow}>{structure}</a>
      {/each}
    </p>
    {#if tutorial.notes.length > 0}
      <details>
        <summary>
          {t('{n, plural, one {# note} other {# notes}} on this history', {
            n: tutorial.notes.length,
          })}
        </summary>
        <ul>
          {#each tutorial.notes.slice(0, MOST_NOTES) as note, index (index)}<li>
              {say(note)}
            </li>{/each}
        </ul>
      </details>
    {/if}
    {#if editionGroups(info.refs).length > 0}
      <p>
        <a
          href={router.href({ view: 'versions', draft: '' })}
          onclick={(event) => {
            router.follow(event);
            close();
          }}
        >
          {t('Compare editions')}
        </a>
      </p>
    {/if}
    {#if info.isNarrow}<Widen {session} {refresh} />{/if}
    {#if !info.traits.onlyHere}
      <p>
        <button disabled={updating.isRunning} onclick={update}>{t('Check for updates')}</button>
      </p>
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
