<!-- The shown step as it runs, with what has been typed. It outlasts a change of step, which keeps a runtime warm. -->
<script lang="ts">
  import { getAbortSignal, onDestroy, untrack } from 'svelte';
  import { ownFile } from '../../base/build.ts';
  import { toProblem } from '../../base/errors.ts';
  import type { EditorRow } from '../../engine/editor/editor-views.ts';
  import { fileAt, withSavedTexts } from '../../exercise/exercise.ts';
  import type { FileSet } from '../../exercise/runnable.ts';
  import { t } from '../../messages/messages.ts';
  import { ANSWER } from '../../outline/kept-set/layout.ts';
  import type { Place } from '../../run/protocol.ts';
  import { keepFocusOutOf } from '../result/keep-focus.ts';
  import { ResultRun } from '../result/result-run.svelte.ts';
  import ResultPanel from '../result/ResultPanel.svelte';
  import { markPage } from '../ui/mark-page.ts';
  import { withAnswerOnTop } from './answer-on-top.ts';
  import type { Editing } from './editing.svelte.ts';

  let { editing, row }: { editing: Editing; row: EditorRow } = $props();

  const PAUSE_MS = 800;
  const run = new ResultRun({ ownFile });
  const key = $derived(row.key);
  const isMade = $derived(row.state !== 'conflict' && row.state !== 'waiting');
  const lastTyped = $derived(editing.typed.filesOf(key).at(-1));
  /** Saving what is typed must not start a program again. */
  const otherChanges = $derived(editing.changes - editing.codeSaves);
  let applied: FileSet | null = null;
  /** By path, what has been typed since `applied` was read, whether it is saved by now or not. */
  let typedSince: Record<string, string> = {};
  let waiting: ReturnType<typeof setTimeout> | undefined;
  let set = $state.raw<FileSet | null>(null);
  let changed = $state.raw<string[]>([]);
  let chosen = $state('');

  function noteTyping(): void {
    for (const { path, text } of editing.typed.filesOf(key)) typedSince[path] = text;
  }

  function latest(): FileSet | null {
    const typed = applied && withSavedTexts(applied, { ...typedSince });
    return typed && editing.state.isSet ? withAnswerOnTop(typed) : typed;
  }

  function showPlace(place: Place): void {
    const inAnswer = editing.state.isSet && applied && fileAt(applied, ANSWER + place.path);
    editing.opened = { ...place, ...(inAnswer && { path: inAnswer.path }), key };
  }

  $effect(() => {
    void [otherChanges, editing.runs];
    const signal = getAbortSignal();
    applied = null;
    set = null;
    clearTimeout(waiting);
    typedSince = {};
    untrack(noteTyping);
    editing.session.files(key).then(
      (found) => {
        if (signal.aborted) return;
        applied = { ...found, read: (file) => editing.session.read(file) };
        changed = found.changed;
        set = latest();
      },
      (error) => {
        if (!signal.aborted) run.problem = toProblem(error);
      },
    );
  });

  // A page follows the typing. A program may ask questions, so it waits for Run.
  $effect(() => {
    if (!lastTyped) return;
    untrack(noteTyping);
    if (untrack(() => run.current?.target.kind) !== 'page') return;
    clearTimeout(waiting);
    waiting = setTimeout(() => (set = latest()), PAUSE_MS);
  });

  onDestroy(() => clearTimeout(waiting));
</script>

<aside
  class="draft-result"
  {@attach markPage('has-draft-result')}
  aria-labelledby="draft-result-title"
  {@attach keepFocusOutOf}
>
  <div class="panel-head">
    <h2 id="draft-result-title">{t('Result of step {number}', { number: row.number })}</h2>
    <button onclick={() => (editing.result = 'hidden')}>{t('Hide')}</button>
  </div>
  {#if isMade}
    <ResultPanel
      {run}
      {set}
      {latest}
      {changed}
      {chosen}
      onchoose={(path) => (chosen = path)}
      onplace={showPlace}
    />
  {:else}
    <p class="help">
      {t('This step can run once step {number} fits again.', {
        number: editing.conflict?.number ?? '',
      })}
    </p>
  {/if}
</aside>
