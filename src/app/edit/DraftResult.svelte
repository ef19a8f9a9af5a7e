<!-- The shown step as it runs, with what has been typed. It outlasts a change of step, which keeps a runtime warm. -->
<script lang="ts">
  import { getAbortSignal, untrack } from 'svelte';
  import { ownFile } from '../../base/build.ts';
  import { toProblem } from '../../base/errors.ts';
  import type { EditorRow } from '../../engine/editor/editor-views.ts';
  import { withSavedTexts } from '../../exercise/exercise.ts';
  import type { FileSet } from '../../exercise/runnable.ts';
  import { keepFocusOutOf } from '../result/keep-focus.ts';
  import { ResultRun } from '../result/result-run.svelte.ts';
  import ResultPanel from '../result/ResultPanel.svelte';
  import { markPage } from '../ui/mark-page.ts';
  import type { Editing } from './editing.svelte.ts';

  let { editing, row }: { editing: Editing; row: EditorRow } = $props();

  const PAUSE_MS = 800;
  const run = new ResultRun({ ownFile });
  const key = $derived(row.key);
  const isMade = $derived(row.state !== 'conflict' && row.state !== 'waiting');
  const lastTyped = $derived(editing.typed.filesOf(key).at(-1));
  let applied: FileSet | null = null;
  let set = $state.raw<FileSet | null>(null);
  let changed = $state.raw<string[]>([]);
  let chosen = $state('');

  function latest(): FileSet | null {
    const texts = editing.typed.filesOf(key).map(({ path, text }) => [path, text]);
    return applied && withSavedTexts(applied, Object.fromEntries(texts));
  }

  $effect(() => {
    void [editing.changes, editing.runs];
    const signal = getAbortSignal();
    applied = null;
    set = null;
    editing.session.files(key).then(
      (found) => {
        if (signal.aborted) return;
        applied = { files: found.files, read: (file) => editing.session.read(file) };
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
    if (!lastTyped || untrack(() => run.current?.target.kind) !== 'page') return;
    const timer = setTimeout(() => (set = latest()), PAUSE_MS);
    return () => clearTimeout(timer);
  });
</script>

<aside
  class="draft-result"
  {@attach markPage('has-draft-result')}
  aria-labelledby="draft-result-title"
  {@attach keepFocusOutOf}
>
  <div class="panel-head">
    <h2 id="draft-result-title">Result of step {row.number}</h2>
    <button onclick={() => (editing.result = 'hidden')}>Hide</button>
  </div>
  {#if isMade}
    <ResultPanel
      {run}
      {set}
      {latest}
      {changed}
      {chosen}
      onchoose={(path) => (chosen = path)}
      onplace={(place) => (editing.opened = { ...place, key })}
    />
  {:else}
    <p class="help">This step can run once the conflict is settled.</p>
  {/if}
</aside>
