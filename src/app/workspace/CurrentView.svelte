<!-- The view that the address names, or the progress of loading what it needs. -->
<script lang="ts">
  import { untrack, type ComponentProps } from 'svelte';
  import { withoutSecrets } from '../../base/hosts.ts';
  import { message, t } from '../../messages/messages.ts';
  import { GIVE_VIEW, PICK_VIEW } from '../classroom/give-address.ts';
  import { learners } from '../learner/learners.svelte.ts';
  import { isForClass, modePart, type Setting } from '../reader/exercise-mode.ts';
  import Reader from '../reader/Reader.svelte';
  import { router } from '../routing/router.svelte.ts';
  import NetworkRemedy from '../sign-in/NetworkRemedy.svelte';
  import Alert from '../ui/Alert.svelte';
  import Lazy from '../ui/Lazy.svelte';
  import TaskStatus from '../ui/TaskStatus.svelte';
  import ArrangeChoices from './ArrangeChoices.svelte';
  import { loadEditor } from './open-tutorial.ts';
  import RangePicker from './RangePicker.svelte';
  import type { TutorialLoader } from './tutorial-loader.svelte.ts';
  import Widen from './Widen.svelte';

  interface Props {
    loader: TutorialLoader;
    title: string;
    canPick: boolean;
    setting: Setting;
    isExercising: boolean;
    onmove: ComponentProps<typeof Reader>['onmove'];
  }
  let { loader, title, canPick, setting, isExercising, onmove }: Props = $props();

  const { session, reading, drafts, arranger, read, refresh } = untrack(() => loader);
  const { info, tutorial, shown, page, hasHistory, isReading, isEditing } = $derived(loader);
  const { to, from, view } = $derived(router.address);
  const links = $derived({
    result: withoutSecrets(loader.part('result')) || undefined,
    source: withoutSecrets(loader.part('source')) || undefined,
    // The forge does not have a draft's commits.
    forge: loader.wantsDraft ? undefined : (info.forge ?? undefined),
  });

  function changeMode(isWanted: boolean): void {
    router.adjust({ mode: modePart(isWanted, setting) });
  }
</script>

{#if view === 'versions' && info.isNarrow}
  <main class="page"><Widen {session} {refresh} /></main>
{:else if view === 'versions'}
  <Lazy load={() => import('../versions/VersionsView.svelte')}>
    {#snippet children(VersionsView)}<VersionsView {session} />{/snippet}
  </Lazy>
{:else if !tutorial}
  <main class="page">
    <TaskStatus task={reading}>
      {#snippet remedy(problem)}<NetworkRemedy {problem} retry={read} />{/snippet}
    </TaskStatus>
    {#if reading.problem || reading.outcome}
      <h2>{t('Choose what to read')}</h2>
      <RangePicker {session} refs={info.refs} range={{ from, to }} onchoose={read} />
    {/if}
  </main>
{:else if isEditing && !tutorial.info.span}
  {@const saved = tutorial}
  {#key tutorial}
    <Lazy load={() => import('../edit/EditView.svelte')}>
      {#snippet children(EditView)}<EditView
          {session}
          {info}
          tutorial={saved}
          {refresh}
        />{/snippet}
    </Lazy>
  {/key}
{:else if view === GIVE_VIEW}
  <Lazy load={() => import('../classroom/GiveView.svelte')}>
    {#snippet children(GiveView)}<GiveView id={info.id} {title} />{/snippet}
  </Lazy>
{:else if view === PICK_VIEW && canPick}
  {@const course = tutorial}
  <Lazy load={() => import('../classroom/PickView.svelte')}>
    {#snippet children(PickView)}<PickView tutorial={course} course={title} />{/snippet}
  </Lazy>
{:else if view === 'history' && !hasHistory}
  <main class="page">
    <p>{t('A lesson gets a history when you choose Save as a branch in the Edit view.')}</p>
  </main>
{:else if view === 'history'}
  {@const saved = tutorial}
  <Lazy load={() => import('../history/HistoryView.svelte')}>
    {#snippet children(HistoryView)}<HistoryView
        {session}
        {info}
        tutorial={saved}
        {refresh}
      />{/snippet}
  </Lazy>
{:else if !shown}
  <main class="page">
    <TaskStatus task={drafts.reading} />
    {#if !drafts.reading.isRunning}
      <a
        class="button primary"
        href={router.href({ view: 'edit', draft: '' })}
        onclick={router.follow}
      >
        {t('Back to the editor')}
      </a>
    {/if}
  </main>
{:else if view === 'export'}
  {@const exported = shown}
  {@const saved = hasHistory ? tutorial : shown}
  {#key shown}
    <Lazy load={() => import('../export/ExportView.svelte')}>
      {#snippet children(ExportView)}<ExportView
          id={info.id}
          tutorial={exported}
          {saved}
          {title}
          {links}
        />{/snippet}
    </Lazy>
  {/key}
{:else if isReading && !arranger.tutorial}
  <main class="page">
    <TaskStatus task={arranger.task} />
    {#if !arranger.task.isRunning}<ArrangeChoices {arranger} />{/if}
  </main>
{:else if isReading && arranger.tutorial}
  {@const arranged = arranger.tutorial}
  {#key arranged}{#key learners.id}
      <Reader
        {isExercising}
        onexercising={info.isHandIn ? undefined : changeMode}
        source={loader.sourceOf(arranged)}
        size={arranged.info.size}
        {loadEditor}
        {title}
        {links}
        {page}
        isHandIn={info.isHandIn}
        isForClass={isForClass(setting)}
        startsAtDesk={router.takeWanted('desk')}
        {onmove}
        onpage={(path) => router.adjust({ page: path })}
      >
        {#snippet choices()}{#if !isExercising}<ArrangeChoices {arranger} />{/if}{/snippet}
      </Reader>
    {/key}{/key}
{:else}
  <main class="page">
    <Alert
      problem={{
        message: message('Treering has no view called “{view}”.', { view }),
        hint: message('Choose one at the top of the page.'),
      }}
    />
  </main>
{/if}
