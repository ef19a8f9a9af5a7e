<script lang="ts">
  import { message, t } from '../../messages/messages.ts';
  import { markPage } from '../ui/mark-page.ts';
  import NetworkRemedy from '../sign-in/NetworkRemedy.svelte';
  import { onDestroy, untrack } from 'svelte';
  import type { RepositoryInfo } from '../../engine/repository-session.ts';
  import { onChangeElsewhere } from '../../library/tabs.ts';
  import { Task } from '../engine-client/task.svelte.ts';
  import TaskStatus from '../ui/TaskStatus.svelte';
  import { draftHost } from '../workspace/drafts.svelte.ts';
  import type { OpenRepository, OpenTutorial } from '../workspace/open-tutorial.ts';
  import HistoryBar from './bar/HistoryBar.svelte';
  import LessonBar from './bar/LessonBar.svelte';
  import './edit.css';
  import './lesson.css';
  import { Editing } from './editing.svelte.ts';
  import Outline from './Outline.svelte';
  import KeptText from './KeptText.svelte';
  import DraftResult from './DraftResult.svelte';
  import StepEditor from './StepEditor.svelte';
  import TypeAhead from './TypeAhead.svelte';
  import UndoKeys from './UndoKeys.svelte';

  interface Props {
    session: OpenRepository['session'];
    info: RepositoryInfo;
    tutorial: OpenTutorial;
    refresh: (always?: boolean) => Promise<void>;
  }
  let { session, info, tutorial, refresh }: Props = $props();

  const host = draftHost();
  const Bar = host.isLesson ? LessonBar : HistoryBar;
  const opening = new Task();
  let editing = $state.raw<Editing | null>(null);
  let hasRetagged = false;

  function open(): void {
    void opening.run(message('Opening the editor'), async (ask) => {
      const editor = await ask((port) => tutorial.session.editor(port));
      const { to, from } = tutorial.info;
      editing = await ask(() => Editing.open(editor, { entry: info.id, to, from }, host.isLesson));
    });
  }
  untrack(open);
  onDestroy(() => opening.reset());

  $effect(() => {
    const open = editing;
    if (!open) return undefined;
    host.watch(() => open.settled());
    // Another tab may have changed the draft while it was being opened.
    untrack(() => open.follow());
    return onChangeElsewhere({ kind: 'draft', id: open.entry }, () => open.follow());
  });

  // Show an edited tag's new text in the reader. That waits until now, since refreshing would close
  // the editor for a moment.
  onDestroy(() => {
    if (hasRetagged) void refresh(true);
  });

  /** On a narrow screen the status message covers the step, so the next touch dismisses it. */
  function clearOutcome(): void {
    if (editing && matchMedia('(max-width: 56rem)').matches) editing.task.outcome = '';
  }
</script>

<svelte:window onpointerdown={clearOutcome} />

{#if editing}
  <UndoKeys {editing} />
  <main class={['editor', { isLesson: editing.isLesson }]} {@attach markPage('has-editor')}>
    <Bar {editing} {info} range={tutorial.info} {refresh} />
    <Outline {editing} />
    <section class="draft-step" aria-label={t('The chosen step')}>
      <KeptText {editing} />
      <TypeAhead {editing} />
      {#if editing.shown}
        <fieldset disabled={editing.stepsOnTheirWay > 0}>
          {#key editing.shown.key}<StepEditor
              {editing}
              {session}
              row={editing.shown}
              onretag={() => (hasRetagged = true)}
            />{/key}
        </fieldset>
      {/if}
    </section>
    {#if editing.result === 'shown' && editing.shown}<DraftResult
        {editing}
        row={editing.shown}
      />{/if}
    <div class="draft-status"><TaskStatus task={editing.task} /></div>
  </main>
{:else}
  <main class="page">
    <TaskStatus task={opening}>
      {#snippet remedy(problem)}<NetworkRemedy {problem} retry={open} />{/snippet}
    </TaskStatus>
    {#if !opening.isRunning}<button onclick={open}>{t('Try again')}</button>{/if}
  </main>
{/if}
