<script lang="ts">
  import { getAbortSignal } from 'svelte';
  import { count } from '../../base/words.ts';
  import type { RepositoryInfo } from '../../engine/repository-session.ts';
  import type { TutorialInfo } from '../../engine/tutorial-session.ts';
  import { isPlainMerge } from '../../outline/message.ts';
  import type { RefSummary } from '../../outline/ref-summary.ts';
  import { Task } from '../engine-client/task.svelte.ts';
  import OfflineStatus from '../offline/OfflineStatus.svelte';
  import { router } from '../routing/router.svelte.ts';
  import NetworkRemedy from '../sign-in/NetworkRemedy.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import TaskStatus from '../ui/TaskStatus.svelte';
  import { fetchUpdates, revisionLabel, type OpenRepository } from './open-tutorial.ts';
  import RangePicker from './RangePicker.svelte';
  import { STRUCTURES } from './structures.ts';
  import { likelierTutorial, summariseRefs } from './summaries.ts';

  interface Props {
    session: OpenRepository['session'];
    info: RepositoryInfo;
    tutorial: TutorialInfo;
    refresh: () => Promise<void>;
  }
  let { session, info, tutorial, refresh }: Props = $props();
  const { refs } = $derived(info);

  const MOST_SEARCHED = 30;
  const updating = new Task();
  const update = (): Promise<void> => fetchUpdates(updating, session, refresh);
  let isChoosing = $state(false);
  let suggestion = $state.raw<RefSummary | null>(null);
  const mayBeElsewhere = $derived(
    !router.address.to &&
      !router.address.structure &&
      !tutorial.from &&
      (['flat', 'releases'].includes(tutorial.structure) ||
        tutorial.contents.some(({ title }) => isPlainMerge(title))),
  );

  $effect(() => {
    if (!mayBeElsewhere) return;
    const branches = refs.filter(({ kind }) => kind === 'branch').slice(0, MOST_SEARCHED);
    let best: RefSummary | null = null;
    const search = { refs: branches, from: '', signal: getAbortSignal() };
    void summariseRefs(
      session,
      search,
      (_, summary) => (best = likelierTutorial(best, summary)),
    ).then(() => (suggestion = best));
  });
</script>

<div class="range">
  <p>
    <code>{revisionLabel(tutorial.to)}</code>
    {#if tutorial.from}after <code>{revisionLabel(tutorial.from)}</code>{/if}
    · {tutorial.size}
  </p>
  <button class="link" onclick={() => (isChoosing = true)}>Choose a branch or range</button>
  {#if !info.isImported}<button class="link" onclick={update}>Check for updates</button>{/if}
  <span class="offline"><OfflineStatus /></span>
  {#if info.isShallow}<p>
      This is a shallow copy: its earliest history is missing, so the first step shows all that came
      before.
    </p>{/if}
  {#if !info.isStored}<p role="alert">
      This browser does not let Treering store anything. You can read and export, but nothing will
      be here next time.
    </p>{/if}
  <p class="why">
    {STRUCTURES[tutorial.structure].reading}, {tutorial.reason}.
    {#if tutorial.narrowed}
      {tutorial.narrowed}
      <a href={router.href({ view: 'versions' })} onclick={router.follow}>Change the range</a>.
    {/if}
    {#if tutorial.alternatives.length > 0}Try instead:{/if}
    {#each tutorial.alternatives as structure (structure)}
      <a href={router.href({ structure, range: '' })} onclick={router.follow}>{structure}</a>
    {/each}
  </p>
  {#if suggestion}
    {@const { from, to, size } = suggestion}
    <p class="suggestion">
      The tutorial may be on another branch:
      <a href={router.href({ from, to })} onclick={router.follow}>
        {to} ({size})
      </a>
    </p>
  {/if}
  {#if tutorial.notes.length > 0}
    <details>
      <summary>{count(tutorial.notes.length, 'note')} on this history</summary>
      <ul>
        {#each tutorial.notes.slice(0, 100) as note, index (index)}<li>{note}</li>{/each}
      </ul>
    </details>
  {/if}
</div>

{#if updating.isRunning || updating.problem || updating.outcome}
  <Dialog title="Updates" onclose={() => updating.reset()}>
    <TaskStatus task={updating}>
      {#snippet remedy(problem)}<NetworkRemedy {problem} retry={update} />{/snippet}
    </TaskStatus>
    <div class="actions"><button onclick={() => updating.reset()}>Close</button></div>
  </Dialog>
{/if}

{#if isChoosing}
  <Dialog title="Choose what to read" onclose={() => (isChoosing = false)}>
    <RangePicker
      {session}
      {refs}
      range={tutorial}
      onchoose={() => (isChoosing = false)}
      oncancel={() => (isChoosing = false)}
    />
  </Dialog>
{/if}

<style>
  .range {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-1) var(--space-3);
    align-items: center;
    padding: var(--space-1) var(--space-4);
    border-bottom: 1px solid var(--line);
    background: var(--wash);
    color: var(--faint);
    font-size: 0.875rem;
  }
  p {
    margin: 0;
  }
  code {
    color: var(--ink);
  }
  .why {
    flex: 1 1 55%;
  }
  .why a {
    margin-inline: var(--space-1);
    padding-block: var(--space-1);
  }
  .offline {
    margin-left: auto;
  }
  [role='alert'] {
    color: var(--danger);
  }
  .suggestion {
    padding: var(--space-1) var(--space-3);
    border-radius: var(--radius);
    background: var(--accent-wash);
    color: var(--ink);
  }
  @media (width < 48rem) {
    .range {
      gap: 0 var(--space-3);
      padding-inline: var(--space-3);
      font-size: 0.8125rem;
    }
  }
  details[open] {
    flex-basis: 100%;
  }
</style>
