<script lang="ts">
  import { toProblem } from '../../base/errors.ts';
  import { NOTICES } from '../../base/notices.ts';
  import type { LibraryRecord } from '../../library/records.ts';
  import {
    isOnlyOnDevice,
    PYTHON_SAMPLE,
    SAMPLE,
    SAMPLE_TITLES,
  } from '../../library/repo-address.ts';
  import { t } from '../../messages/messages.ts';
  import MarkingLink from '../class/MarkingLink.svelte';
  import { classroom } from '../classroom/classroom.svelte.ts';
  import Lessons from '../classroom/Lessons.svelte';
  import { received } from '../classroom/received.svelte.ts';
  import ReceivedClasses from '../classroom/ReceivedClasses.svelte';
  import { engine } from '../engine-client/engine-client.ts';
  import type { Task } from '../engine-client/task.svelte.ts';
  import { learners } from '../learner/learners.svelte.ts';
  import SwitchLearner from '../learner/SwitchLearner.svelte';
  import WhoIsHere from '../learner/WhoIsHere.svelte';
  import { offline } from '../offline/offline.svelte.ts';
  import OfflineStatus from '../offline/OfflineStatus.svelte';
  import UpdateNotice from '../offline/UpdateNotice.svelte';
  import UnclaimedWork from '../reader/UnclaimedWork.svelte';
  import { hrefOf, router } from '../routing/router.svelte.ts';
  import SettingsButton from '../settings/SettingsButton.svelte';
  import NetworkRemedy from '../sign-in/NetworkRemedy.svelte';
  import { liftSignIn } from '../sign-in/sign-ins.ts';
  import Logo from '../ui/Logo.svelte';
  import TaskStatus from '../ui/TaskStatus.svelte';
  import Import from './Import.svelte';
  import Library from './Library.svelte';
  import NewLesson from './NewLesson.svelte';
  import ResumeLink from './ResumeLink.svelte';

  let { opening, retry }: { opening: Task; retry: () => void } = $props();
  const isTyped = (repo: string): boolean => !SAMPLE_TITLES.has(repo) && !isOnlyOnDevice(repo);
  let text = $derived(isTyped(router.address.repo) ? router.address.repo : '');

  function open(repo: string): void {
    if (repo === router.address.repo) retry();
    else router.go(hrefOf({ repo }));
  }

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    try {
      text = SAMPLE_TITLES.has(text.trim()) ? text.trim() : liftSignIn(text);
      open(text);
    } catch (error) {
      opening.problem = toProblem(error);
    }
  }

  let records = $state.raw<LibraryRecord[]>([]);
  const hasPartial = $derived(records.some(({ isPartial }) => isPartial));

  const hasClass = $derived(classroom.isPack || received.all.length > 0);
  /** A class shares its computers, so nobody's work is shown until they have said who they are. */
  const hidesWork = $derived(hasClass && !learners.isConfirmed);
  const asksWho = $derived(hidesWork || (hasClass && learners.known.length === 0));
  const canRunPages = $derived(classroom.canRun('page'));
  const canRunPython = $derived(classroom.canRun('python'));
  void learners.lookAtWork();

  /** The click may be on Update now, and a request at that moment keeps the old service worker in charge. */
  function warmUp(): void {
    if (!offline.hasUpdate) engine();
  }
</script>

<!-- The worker loads once the visitor starts on something, so the page itself stays light. -->
<svelte:document onfocusin={warmUp} onpointerdown={warmUp} />
<svelte:head><title>Treering</title></svelte:head>

<UpdateNotice />
<header>
  {#if records[0] && !hidesWork}{#key learners.id}<ResumeLink record={records[0]}>
        {t('Go on where you stopped')}
      </ResumeLink>{/key}{/if}
  {#if !asksWho && learners.known.length > 0}<SwitchLearner />{/if}
  <MarkingLink isForLearners={classroom.isPack} /><SettingsButton />
</header>
<main>
  <h1><Logo size={52} /> Treering</h1>
  {#if classroom.isPack}
    {#if asksWho}<WhoIsHere />{:else}<p class="lead">{t('Choose a lesson.')}</p>{/if}
    <Lessons classroom={classroom.listing} />
  {:else}
    <p class="lead">
      {t('Learn to code step by step, write a lesson, or read a git repository as one.')}
    </p>
    {#if asksWho}<WhoIsHere />{/if}
  {/if}
  <ReceivedClasses />

  <form onsubmit={submit}>
    <label for="repository">{t('Repository')}</label>
    <div class="box">
      <input
        id="repository"
        type="text"
        inputmode="url"
        autocomplete="off"
        autocapitalize="off"
        spellcheck="false"
        placeholder="https://github.com/owner/name"
        aria-describedby="repository-help"
        bind:value={text}
      />
      <button class="primary" disabled={opening.isRunning || !text.trim()}>{t('Open')}</button>
    </div>
    <p id="repository-help" class="help">
      {t('The address of a project, a branch or a pull request.')}
    </p>
  </form>
  <TaskStatus task={opening}>
    {#snippet remedy(problem)}<NetworkRemedy {problem} {retry} />{/snippet}
  </TaskStatus>
  <Import task={opening} onimport={open} />
  {#if canRunPages || canRunPython}
    <section class="sample" aria-labelledby="sample-title">
      <div>
        <h2 id="sample-title">{t('New here?')}</h2>
        {#if canRunPages && canRunPython}<p>
            {t(
              'Watch a small web game grow and play it at every step, or write your first Python.',
            )}
          </p>{/if}
      </div>
      {#if canRunPages}
        <button disabled={opening.isRunning} onclick={() => open(SAMPLE)}>
          {t('Try the sample')}
        </button>
      {/if}
      {#if canRunPython}
        <button disabled={opening.isRunning} onclick={() => open(PYTHON_SAMPLE)}>
          {t('Learn some Python')}
        </button>
      {/if}
    </section>
  {/if}
  <NewLesson task={opening} />
  {#if !hidesWork}
    {#key learners.id}<Library bind:records />{/key}
    {#key records.length}<UnclaimedWork />{/key}
  {/if}
  <p class="help">
    <OfflineStatus
      explains
      lacking={hasPartial
        ? t('Treering itself needs no network, but some repositories are only partly here.')
        : ''}
    />
  </p>
  <p class="help">{t('Treering is free software.')} <a href={NOTICES}>{t('Licences')}</a></p>
</main>

<style>
  header {
    display: flex;
    flex-wrap: wrap;
    gap: 0 var(--space-3);
    align-items: center;
    justify-content: flex-end;
    padding: var(--space-3) var(--space-4);
  }
  main {
    max-width: 42rem;
    margin: clamp(0rem, 9vh - 4.5rem, 6rem) auto var(--space-7);
    padding-inline: var(--space-4);
  }
  h1 {
    display: flex;
    gap: var(--space-4);
    align-items: center;
    margin: 0;
    font-size: 2.75rem;
  }
  .lead {
    margin: var(--space-4) 0 var(--space-6);
    font: 1.3rem/1.45 var(--serif);
  }
  .box {
    display: flex;
    gap: var(--space-2);
  }
  .box > * {
    min-height: 3rem;
    padding-inline: var(--space-4);
    font-size: 1.05rem;
  }
  .sample {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-2);
    margin-block: var(--space-4);
  }
  .sample div {
    flex-basis: 100%;
  }
  .sample h2,
  .sample p {
    display: inline;
    margin: 0;
    font-size: 1rem;
  }
</style>
