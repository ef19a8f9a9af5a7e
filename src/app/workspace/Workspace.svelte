<!-- The frame of an open repository: its masthead and notices, above the current view. -->
<script lang="ts">
  import { getAbortSignal, untrack } from 'svelte';
  import { message, t } from '../../messages/messages.ts';
  import { isCourse } from '../../outline/outline.ts';
  import { classroom } from '../classroom/classroom.svelte.ts';
  import { PICK_VIEW } from '../classroom/give-address.ts';
  import WorkNotices from '../hand-in/WorkNotices.svelte';
  import { learners } from '../learner/learners.svelte.ts';
  import { roomInToolbar } from '../learner/room-in-toolbar.ts';
  import KeepCopies from '../offline/KeepCopies.svelte';
  import UpdateNotice from '../offline/UpdateNotice.svelte';
  import { isExerciseMode } from '../reader/exercise-mode.ts';
  import { notePlace } from '../routing/places.ts';
  import { router } from '../routing/router.svelte.ts';
  import { provideEditorLoader } from '../ui/editor-loader.ts';
  import Lazy from '../ui/Lazy.svelte';
  import { questionFor } from './class-gate.ts';
  import ClassGate from './ClassGate.svelte';
  import { CopyWatch } from './copy-watch.svelte.ts';
  import CopyNotice from './CopyNotice.svelte';
  import CurrentView from './CurrentView.svelte';
  import DraftNotice from './DraftNotice.svelte';
  import { setDraftHost } from './drafts.svelte.ts';
  import ImportReport from './ImportReport.svelte';
  import Masthead from './Masthead.svelte';
  import NewEdition from './NewEdition.svelte';
  import Notices from './Notices.svelte';
  import Offers from './Offers.svelte';
  import { loadEditor, type OpenRepository } from './open-tutorial.ts';
  import RangeControl from './RangeControl.svelte';
  import { embedCaveat, linkCaveat, pinnedParts } from './sharing.ts';
  import { TutorialLoader } from './tutorial-loader.svelte.ts';
  import TypingNotice from './TypingNotice.svelte';

  let { repository: given }: { repository: OpenRepository } = $props();
  // Read once: the prop is cleared just before this view closes, while its jobs still run.
  const repository = untrack(() => given);

  const PICK = { label: message('Pick lessons'), view: PICK_VIEW, change: { draft: '' } };
  const loader = new TutorialLoader(repository);
  const { session, drafts, refresh } = loader;
  const { info, tutorial, shown, standing } = $derived(loader);
  const { views, hasHistory, wantsDraft, isReading, isEditing } = $derived(loader);
  setDraftHost(loader);
  provideEditorLoader(loadEditor);

  const copy = new CopyWatch(session);
  $effect(() => {
    const signal = getAbortSignal();
    untrack(() => void copy.watch(signal));
  });

  const title = $derived(router.address.title || info.title);
  /** Not for a lesson that was itself picked or edited, since picking reads the original course. */
  const canPick = $derived(
    tutorial !== null &&
      isCourse(tutorial.info.structure) &&
      (hasHistory || !(tutorial.info.credits || standing !== 'unedited')),
  );
  const setting = $derived({
    answers: tutorial?.info.answers,
    isInPack: classroom.has(loader.repo),
    contents: shown?.info.contents,
  });
  const isExercising = $derived(!info.isHandIn && isExerciseMode(router.address.mode, setting));
  const question = $derived(
    tutorial && questionFor(setting, { isReading, mustSayWho: learners.mustSayWho }),
  );
  const asksWho = $derived(question === 'who');

  let spot = { step: '', isAtDesk: false };

  /** Stores where the learner is, so that the start page can lead back there. */
  function keepPlace(): void {
    if (router.address.repo !== loader.repo || asksWho) return;
    const step = isReading ? spot.step : '';
    notePlace(info.id, { ...router.address, view: loader.resumesIn }, { ...spot, step });
  }

  $effect(() => {
    if (tutorial) keepPlace();
  });
</script>

<svelte:head><title>{`${title} · Treering`}</title></svelte:head>

<Masthead
  {title}
  caveat={linkCaveat(info, tutorial?.info.to ?? '', standing === 'unsaved')}
  pinned={pinnedParts(info, hasHistory ? tutorial?.info : undefined, router.address)}
  views={canPick ? [...views, PICK] : views}
  standing={copy.status?.standing}
  isForPupil={classroom.isPack || isExercising}
  namesLearner={isReading && !asksWho && (isExercising || !roomInToolbar.current)}
  languages={isEditing ? undefined : shown?.info.languages}
  onshare={loader.lookAtDrafts}
>
  {#snippet embed(href)}
    {#if shown && !wantsDraft && !info.traits.onlyHere}
      {@const source = loader.sourceOf(shown)}
      <Lazy load={() => import('../embed/EmbedForm.svelte')}>
        {#snippet children(EmbedForm)}
          <EmbedForm {source} {title} {href} {isExercising} caveat={embedCaveat(info)} />
        {/snippet}
      </Lazy>
    {:else if shown}
      <p class="help">
        {t(
          'To embed a step in a page, publish a site from the Export view, and press Share there.',
        )}
      </p>
    {/if}
  {/snippet}
  {#snippet range()}
    {#if tutorial && hasHistory}<RangeControl
        {session}
        {info}
        tutorial={tutorial.info}
        {refresh}
      />{/if}
  {/snippet}
  <UpdateNotice />
  <!-- A pack brings its own lessons up to date. -->
  {#if !classroom.has(loader.repo)}<NewEdition {session} refresh={() => refresh(true)} />{/if}
  {#if tutorial}
    <Notices {info} tutorial={tutorial.info} />
    <CopyNotice {session} {copy} {refresh} />
    <WorkNotices {repository} />
    <ImportReport id={info.id} onjoined={loader.read} />
    <KeepCopies
      id={info.id}
      name={title}
      changes={[info, standing]}
      editing={isEditing ? tutorial.info : undefined}
    />
    {#if !isEditing}<TypingNotice id={info.id} {drafts} {tutorial} />{/if}
    {#if !isEditing && hasHistory && (shown || drafts.reading.problem)}
      <DraftNotice {drafts} {tutorial} showsDraft={wantsDraft} />{/if}
    {#if isReading && !wantsDraft && !isExercising}{#key tutorial}<Offers {tutorial} />{/key}{/if}
  {/if}
</Masthead>

<ClassGate {question} source={() => tutorial && loader.sourceOf(tutorial)}>
  <CurrentView
    {loader}
    {title}
    {canPick}
    {setting}
    {isExercising}
    onmove={(now) => {
      spot = now;
      keepPlace();
    }}
  />
</ClassGate>
