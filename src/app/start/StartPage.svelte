<script lang="ts">
  import { toProblem } from '../../base/errors.ts';
  import { NOTICES } from '../../base/notices.ts';
  import type { LibraryRecord } from '../../library/records.ts';
  import {
    isOnlyOnDevice,
    pythonSample,
    SAMPLE,
    SAMPLE_TITLES,
  } from '../../library/repo-address.ts';
  import { t } from '../../messages/messages.ts';
  import { classroom } from '../classroom/classroom.svelte.ts';
  import Lessons from '../classroom/Lessons.svelte';
  import { received } from '../classroom/received.svelte.ts';
  import ReceivedClasses from '../classroom/ReceivedClasses.svelte';
  import { engine } from '../engine-client/engine-client.ts';
  import type { Task } from '../engine-client/task.svelte.ts';
  import { language } from '../language/language.svelte.ts';
  import { learners } from '../learner/learners.svelte.ts';
  import SwitchLearner from '../learner/SwitchLearner.svelte';
  import WhoIsHere from '../learner/WhoIsHere.svelte';
  import { offline } from '../offline/offline.svelte.ts';
  import OfflineStatus from '../offline/OfflineStatus.svelte';
  import UpdateNotice from '../offline/UpdateNotice.svelte';
  import UnclaimedWork from '../reader/UnclaimedWork.svelte';
  import { lastPlace } from '../routing/places.ts';
  import { hrefOf, router } from '../routing/router.svelte.ts';
  import SettingsButton from '../settings/SettingsButton.svelte';
  import NetworkRemedy from '../sign-in/NetworkRemedy.svelte';
  import { liftSignIn } from '../sign-in/sign-ins.ts';
  import { bringIntoSight } from '../ui/bring-into-sight.ts';
  import Logo from '../ui/Logo.svelte';
  import TaskStatus from '../ui/TaskStatus.svelte';
  import Import from './Import.svelte';
  import Library from './Library.svelte';
  import Part from './Part.svelte';
  import ResumeLink from './ResumeLink.svelte';
  import Teach from './Teach.svelte';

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

  function showProblem(element: Element): void {
    if (opening.problem) bringIntoSight(element);
  }

  /**
   * Starts the worker early. Not while an update waits: a request made as Update now is clicked
   * keeps the old service worker in charge.
   */
  function warmUp(): void {
    if (!offline.hasUpdate) engine();
  }
</script>

<!-- The worker loads once the visitor starts on something, so the page itself stays light. -->
<svelte:document onfocusin={warmUp} onpointerdown={warmUp} />
<svelte:head><title>Treering</title></svelte:head>

<UpdateNotice />
<header>
  <h1><Logo size={40} /> Treering</h1>
  <div class="tools">
    {#if !asksWho && learners.known.length > 0}<SwitchLearner />{/if}
    <SettingsButton />
  </div>
</header>
<main>
  {#if records[0] && !hidesWork}
    {#key learners.id}
      <p class="resume">
        <ResumeLink record={records[0]} class="button primary" aria-describedby="resumed">
          {t('Go on where you stopped')}
        </ResumeLink>
        <bdi id="resumed">{lastPlace(records[0]).title}</bdi>
      </p>
    {/key}
  {:else if !classroom.isPack}
    <p class="lead">{t('Learn to code, one step at a time.')}</p>
  {:else if !asksWho}
    <p class="lead">{t('Choose a lesson.')}</p>
  {/if}
  {#if asksWho}<WhoIsHere />{/if}
  {#if classroom.isPack}<Lessons classroom={classroom.listing} />{/if}
  <ReceivedClasses />

  {#if canRunPages || canRunPython}
    <Part
      title={t('Learn')}
      about={canRunPages && canRunPython
        ? t('Write your first Python, or watch a small web game grow and play it at every step.')
        : ''}
    >
      <div class="actions">
        {#if canRunPython}
          <button
            class="primary"
            disabled={opening.isRunning}
            onclick={() => open(pythonSample(language.tag))}
          >
            {t('Learn some Python')}
          </button>
        {/if}
        {#if canRunPages}
          <button disabled={opening.isRunning} onclick={() => open(SAMPLE)}>
            {t('Try the sample')}
          </button>
        {/if}
      </div>
    </Part>
  {/if}
  <Teach task={opening} hasLessons={records.length > 0} />
  <Part
    title={t('Read or publish')}
    about={t('Turn a git repository into a tutorial that you can read, edit and share.')}
  >
    <form onsubmit={submit}>
      <label for="repository">{t('Repository')}</label>
      <div class="box">
        <input
          id="repository"
          type="text"
          dir="ltr"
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
  </Part>
  <div class={{ isWorking: opening.isRunning }} {@attach showProblem}>
    <TaskStatus task={opening}>
      {#snippet remedy(problem)}<NetworkRemedy {problem} {retry} />{/snippet}
    </TaskStatus>
  </div>
  <Import task={opening} onimport={open} />
  {#if !hidesWork}
    {#key learners.id}<Library bind:records />{/key}
    {#key records.length}<UnclaimedWork />{/key}
  {/if}
</main>
<footer class="help">
  <OfflineStatus
    explains
    lacking={hasPartial
      ? t('Treering itself needs no network, but some repositories are only partly here.')
      : ''}
  />
  <span>{t('Treering is free software.')} <a href={NOTICES}>{t('Licences')}</a></span>
</footer>

<style>
  header,
  main,
  footer {
    max-width: 56rem;
    margin-inline: auto;
    padding-inline: var(--space-4);
  }
  header,
  footer,
  .tools,
  .resume {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-1) var(--space-4);
    align-items: center;
  }
  header {
    justify-content: space-between;
    padding-top: clamp(var(--space-3), 16vh - 5.5rem, 6rem);
  }
  footer {
    justify-content: space-between;
    margin-block: var(--space-4) var(--space-5);
  }
  h1 {
    display: flex;
    gap: var(--space-3);
    align-items: center;
    margin: 0;
    font-size: clamp(1.75rem, 6vw, 2.25rem);
  }
  .lead,
  .resume {
    margin: var(--space-2) 0 var(--space-4);
    font: 1.2rem/1.45 var(--serif);
  }
  .resume {
    margin-top: var(--space-4);
  }
  .resume :global(a) {
    font-family: var(--sans);
  }
  .box {
    display: flex;
    gap: var(--space-2);
  }
  .box > * {
    min-height: 2.75rem;
    padding-inline: var(--space-4);
  }
  .box button {
    flex: none;
  }
  /* Progress stays on the screen, whichever button began the work. */
  .isWorking {
    position: sticky;
    bottom: 0;
    display: flow-root;
    background: var(--paper);
  }
</style>
