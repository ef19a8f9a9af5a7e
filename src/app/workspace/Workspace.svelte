<script lang="ts">
  import { getAbortSignal, untrack } from 'svelte';
  import { withoutSecrets } from '../../base/hosts.ts';
  import type { RepositoryInfo } from '../../engine/repository-session.ts';
  import { chooseEncoding, chosenEncodings } from '../../library/page/chosen-encodings.ts';
  import { message, t } from '../../messages/messages.ts';
  import { isCourse } from '../../outline/outline.ts';
  import type { Selection } from '../../outline/selection.ts';
  import type { TutorialSource } from '../../render/tutorial.ts';
  import { classroom } from '../classroom/classroom.svelte.ts';
  import { GIVE_VIEW, PICK_VIEW } from '../classroom/give-address.ts';
  import { surroundings } from '../engine-client/engine-client.ts';
  import { Task, type Ask } from '../engine-client/task.svelte.ts';
  import { language } from '../language/language.svelte.ts';
  import { markProse } from '../language/tutorial-language.svelte.ts';
  import { learners } from '../learner/learners.svelte.ts';
  import { roomInToolbar } from '../learner/room-in-toolbar.ts';
  import KeepCopies from '../offline/KeepCopies.svelte';
  import UpdateNotice from '../offline/UpdateNotice.svelte';
  import { isExerciseMode, isForClass, modePart } from '../reader/exercise-mode.ts';
  import Reader from '../reader/Reader.svelte';
  import { notePlace } from '../routing/places.ts';
  import { router } from '../routing/router.svelte.ts';
  import NetworkRemedy from '../sign-in/NetworkRemedy.svelte';
  import WorkNotices from '../hand-in/WorkNotices.svelte';
  import Alert from '../ui/Alert.svelte';
  import { provideEditorLoader } from '../ui/editor-loader.ts';
  import Lazy from '../ui/Lazy.svelte';
  import TaskStatus from '../ui/TaskStatus.svelte';
  import ArrangeChoices from './ArrangeChoices.svelte';
  import { Arranger } from './arranger.svelte.ts';
  import { questionFor } from './class-gate.ts';
  import ClassGate from './ClassGate.svelte';
  import { CopyWatch } from './copy-watch.svelte.ts';
  import CopyNotice from './CopyNotice.svelte';
  import DraftNotice from './DraftNotice.svelte';
  import { Drafts, setDraftHost } from './drafts.svelte.ts';
  import ImportReport from './ImportReport.svelte';
  import Masthead from './Masthead.svelte';
  import NewEdition from './NewEdition.svelte';
  import Notices from './Notices.svelte';
  import Offers from './Offers.svelte';
  import {
    firstShown,
    listedId,
    loadEditor,
    selectionOf,
    workerSource,
    type OpenRepository,
    type OpenTutorial,
  } from './open-tutorial.ts';
  import RangeControl from './RangeControl.svelte';
  import RangePicker from './RangePicker.svelte';
  import { embedCaveat, linkCaveat, pinnedParts } from './sharing.ts';
  import TypingNotice from './TypingNotice.svelte';
  import { layoutOf, rangeAddress } from './view-links.ts';
  import Widen from './Widen.svelte';

  let { repository: given }: { repository: OpenRepository } = $props();
  // The prop is gone a moment before this view is, and while its jobs still run.
  const repository = untrack(() => given);

  const PICK = { label: message('Pick lessons'), view: PICK_VIEW, change: { draft: '' } };
  const reading = new Task();
  let tutorial = $state.raw<OpenTutorial | null>(null);
  let info = $state.raw(repository.info);

  const { to, from, view } = $derived(router.address);
  /** A part of the address, or else what the lesson's edition says. */
  const part = (name: 'page' | 'result' | 'source'): string =>
    router.address[name] || (info.usual[name] ?? '');
  const page = $derived(part('page'));
  /** As text, so that it counts as changed only when it has. */
  const selected = $derived(JSON.stringify(selectionOf(router.address)));
  const drafts = new Drafts();
  const copy = new CopyWatch(repository.session);
  $effect(() => {
    const signal = getAbortSignal();
    untrack(() => void copy.watch(signal));
  });
  const { views, hasHistory, wantsDraft, resumesIn } = $derived(
    layoutOf(router.address, info, tutorial ? drafts.of(tutorial) : undefined),
  );
  /** Picking reads the course as it came, so a lesson with edits of its own drops steps instead. */
  const canPick = $derived(
    tutorial !== null &&
      isCourse(tutorial.info.structure) &&
      (hasHistory || !(tutorial.info.credits || drafts.standingOf(tutorial) !== 'unedited')),
  );
  const isReading = $derived(view === '' || view === 'read');
  const isEditing = $derived(view === 'edit');
  const standing = $derived(tutorial ? drafts.standingOf(tutorial) : 'unedited');
  /** A range that turned out to have no edits, and so is read as it is. */
  let unedited = $state.raw<OpenTutorial | null>(null);
  /** What is read and exported. */
  const shown = $derived(wantsDraft ? (drafts.drafted ?? unedited) : tutorial);
  const arranger = new Arranger(() => (isReading ? shown : null));

  const title = $derived(router.address.title || info.title);
  const links = $derived({
    result: withoutSecrets(part('result')) || undefined,
    source: withoutSecrets(part('source')) || undefined,
    // The forge does not have a draft's commits.
    forge: wantsDraft ? undefined : (info.forge ?? undefined),
  });

  provideEditorLoader(loadEditor);

  const ownRepo = router.address.repo;
  let spot = { step: '', isAtDesk: false };

  const setting = $derived({
    answers: tutorial?.info.answers,
    isInPack: classroom.has(ownRepo),
    contents: shown?.info.contents,
  });
  const isExercising = $derived(!info.isHandIn && isExerciseMode(router.address.mode, setting));
  const question = $derived(
    tutorial && questionFor(setting, { isReading, mustSayWho: learners.mustSayWho }),
  );
  const asksWho = $derived(question === 'who');
  const sourceOf = (read: OpenTutorial): TutorialSource =>
    workerSource(read, info.id, () => untrack(() => page), readAs);

  function changeMode(isWanted: boolean): void {
    router.adjust({ mode: modePart(isWanted, setting) });
  }

  /** The address changes a moment before this view goes away. */
  function keepPlace(): void {
    if (router.address.repo !== ownRepo || asksWho) return;
    const step = isReading ? spot.step : '';
    notePlace(info.id, { ...router.address, view: resumesIn }, { ...spot, step });
  }

  $effect(() => {
    if (tutorial) keepPlace();
  });

  async function load(ask: Ask): Promise<void> {
    const selection = { ...(JSON.parse(selected) as Selection), languages: language.wanted };
    try {
      await ask(() => repository.session.useEncodings(chosenEncodings(info.id)));
      const session = await ask((port) =>
        repository.session.openTutorial(selection, surroundings(), port),
      );
      if (isReading && !wantsDraft) void session.prepare(firstShown(location.hash), page);
      tutorial = { session, info: await ask(() => session.info()) };
    } finally {
      // Looking for a revision may have brought in new branches.
      info = await repository.session.info();
    }
  }

  function read(): void {
    if (router.address.repo !== ownRepo) return;
    tutorial = null;
    void reading.run(message('Reading the history'), load);
  }

  /** After refs have changed. The view stays up, unless its own range was among them. */
  async function refresh(always = false): Promise<void> {
    const idsOf = ({ refs }: RepositoryInfo): string =>
      [tutorial?.info.to, tutorial?.info.from].map((revision) => listedId(refs, revision)).join();
    const before = idsOf(info);
    info = await repository.session.info();
    lookAtDrafts();
    if (idsOf(info) === before && !always) return;
    await reading.run(message('Reading the history'), load);
    if (reading.problem) tutorial = null;
  }

  // Before the view is drawn, or a reader would open the old range at the new address.
  $effect.pre(() => {
    void selected;
    untrack(read);
    return () => reading.reset();
  });

  $effect(() => {
    if (shown) markProse(shown.session);
  });

  // A course that is being read follows the interface into another language, unless one was picked.
  $effect(() => {
    void language.tag;
    untrack(() => {
      const { all = [] } = tutorial?.info.languages ?? {};
      if (isReading && all.length > 1 && !router.address.translation) read();
    });
  });

  // A draft is of a run of commits, so a range of versions becomes the commits that it spans.
  $effect.pre(() => {
    const span = isEditing && tutorial?.info.span;
    if (span) untrack(() => router.adjust({ ...rangeAddress(span), structure: 'releases' }));
  });

  function readAs(path: string, encoding: string): void {
    chooseEncoding(info.id, path, encoding);
    void refresh(true);
  }

  function lookAtDrafts(): void {
    // A draft that cannot be read says so in the editor.
    if (tutorial) drafts.look(tutorial).catch(() => {});
  }

  function readDraft(): void {
    const source = tutorial;
    if (!source) return;
    drafts.read(source, () => {
      unedited = source;
      router.adjust({ draft: '' });
    });
  }

  $effect(() => (tutorial ? drafts.follow(repository.info.id, tutorial) : undefined));

  $effect(() => {
    void [tutorial, isEditing, drafts.timesOutdated];
    untrack(wantsDraft ? readDraft : lookAtDrafts);
    return () => {
      drafts.stopReading();
      unedited = null;
    };
  });

  setDraftHost({
    get standing() {
      return standing;
    },
    get isLesson() {
      return !hasHistory;
    },
    watch(editorSettled) {
      drafts.editorSettled = editorSettled;
    },
    async discard() {
      if (tutorial) await drafts.discard(tutorial);
      read();
    },
    async rename(name) {
      await repository.session.rename(name);
      info = await repository.session.info();
      if (router.address.title) router.adjust({ title: '' });
    },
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
  onshare={lookAtDrafts}
>
  {#snippet embed(href)}
    {#if shown && !wantsDraft && !info.traits.onlyHere}
      {@const source = sourceOf(shown)}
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
        session={repository.session}
        {info}
        tutorial={tutorial.info}
        {refresh}
      />{/if}
  {/snippet}
  <UpdateNotice />
  <!-- A pack brings its own lessons up to date. -->
  {#if !classroom.has(ownRepo)}<NewEdition
      session={repository.session}
      refresh={() => refresh(true)}
    />{/if}
  {#if tutorial}
    <Notices {info} tutorial={tutorial.info} />
    <CopyNotice session={repository.session} {copy} {refresh} />
    <WorkNotices {repository} />
    <ImportReport id={info.id} onjoined={read} />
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

<ClassGate {question} source={() => tutorial && sourceOf(tutorial)}>
  {#if view === 'versions' && info.isNarrow}
    <main class="page"><Widen session={repository.session} {refresh} /></main>
  {:else if view === 'versions'}
    <Lazy load={() => import('../versions/VersionsView.svelte')}>
      {#snippet children(VersionsView)}<VersionsView session={repository.session} />{/snippet}
    </Lazy>
  {:else if !tutorial}
    <main class="page">
      <TaskStatus task={reading}>
        {#snippet remedy(problem)}<NetworkRemedy {problem} retry={read} />{/snippet}
      </TaskStatus>
      {#if reading.problem || reading.outcome}
        <h2>{t('Choose what to read')}</h2>
        <RangePicker
          session={repository.session}
          refs={info.refs}
          range={{ from, to }}
          onchoose={read}
        />
      {/if}
    </main>
  {:else if isEditing && !tutorial.info.span}
    {@const saved = tutorial}
    {#key tutorial}
      <Lazy load={() => import('../edit/EditView.svelte')}>
        {#snippet children(EditView)}<EditView
            session={repository.session}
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
          session={repository.session}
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
          source={sourceOf(arranged)}
          size={arranged.info.size}
          {loadEditor}
          {title}
          {links}
          {page}
          isHandIn={info.isHandIn}
          isForClass={isForClass(setting)}
          startsAtDesk={router.takeWanted('desk')}
          onmove={(now) => {
            spot = now;
            keepPlace();
          }}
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
</ClassGate>
