<script lang="ts">
  import { getAbortSignal, onDestroy, untrack } from 'svelte';
  import { toProblem, type Problem } from '../../../base/errors.ts';
  import type { EditorRow } from '../../../engine/editor/editor-views.ts';
  import { planRun } from '../../../exercise/runnable.ts';
  import type { TreeFile } from '../../../git/files.ts';
  import { t } from '../../../messages/messages.ts';
  import { ANSWER } from '../../../outline/kept-set/layout.ts';
  import { cleanPath } from '../../../rewrite/draft/file-path.ts';
  import Alert from '../../ui/Alert.svelte';
  import Choice from '../../ui/Choice.svelte';
  import type { Editing } from '../editing.svelte.ts';
  import FileText from './FileText.svelte';
  import PathForm from './PathForm.svelte';
  import { upload } from './upload.ts';

  interface Props {
    editing: Editing;
    row: EditorRow;
    /** Told how many files the step has. */
    onlisted: (count: number) => void;
  }
  let { editing, row, onlisted }: Props = $props();

  const MOST_LISTED = 2000;
  const PAUSE_MS = 600;
  const ROOM_FOR_RESULT = '(width >= 76rem)';
  const key = untrack(() => row.key);
  let paths = $state.raw<string[] | null>(null);
  let problem = $state.raw<Problem | null>(null);
  let isRenaming = $state(false);
  let fileRow = $state<HTMLElement>();
  const wanted = $derived((editing.opened?.key === key && editing.opened.path) || '');
  const path = $derived(paths?.includes(wanted) ? wanted : (paths?.[0] ?? ''));
  const listed = $derived([...new Set([...(paths ?? []).slice(0, MOST_LISTED), path])]);
  const typed = $derived(editing.typed.filesOf(key));

  $effect(() => {
    void editing.changes;
    const signal = getAbortSignal();
    load(signal).catch((error) => {
      if (!signal.aborted) problem = toProblem(error);
    });
  });

  $effect(() => {
    if (editing.hasGitTools || typed.length === 0) return;
    const timer = setTimeout(() => void editing.apply(typed), PAUSE_MS);
    return () => clearTimeout(timer);
  });

  async function load(signal: AbortSignal): Promise<void> {
    const { files, changed } = await editing.session.files(key);
    if (signal.aborted) return;
    const shown = path;
    // A step that has changed nothing yet opens on what the lesson runs.
    const set = { files, read: (file: TreeFile) => editing.session.read(file) };
    const { first } = await planRun(set, changed);
    if (signal.aborted) return;
    const regular = files.filter(({ kind }) => kind === 'file' || kind === 'executable');
    const all = new Set(regular.map((file) => file.path));
    paths = [...new Set([...changed, first?.path ?? '', ...all])].filter((each) => all.has(each));
    onlisted(paths.length);
    if (shown && !wanted) choose(shown);
    // A lesson has its words beside its code, which leaves less room.
    const hasRoom = !editing.isLesson && matchMedia(ROOM_FOR_RESULT).matches;
    if (first && hasRoom) editing.result ??= 'shown';
  }

  function choose(other: string): void {
    isRenaming = false;
    editing.opened = { key, path: other };
  }

  async function rename(to: string): Promise<void> {
    if (await editing.do({ kind: 'rename-file', key, path, to })) choose(cleanPath(to));
  }

  function uploadChosen({ currentTarget: input }: { currentTarget: HTMLInputElement }): void {
    void upload(editing, key, [...(input.files ?? [])]);
    input.value = '';
  }

  /** The button that was pressed is about to be disabled, and would take the focus with it. */
  function keepFocus(): void {
    fileRow?.querySelector('select')?.focus({ preventScroll: true });
  }

  function apply(): void {
    keepFocus();
    void editing.retry(typed);
  }

  function discard(): void {
    keepFocus();
    editing.typed.forget(typed.filter((each) => each.path === path));
    editing.changes++;
  }

  onDestroy(() => void editing.settled());
</script>

{#if problem}<Alert {problem} />{/if}
<div class={['file-row', { isEmpty: paths?.length === 0 }]} bind:this={fileRow}>
  {#if path}
    <Choice label={t('File')} options={listed} bind:value={() => path, choose} />
    <button aria-expanded={isRenaming} onclick={() => (isRenaming = true)}>{t('Rename')}</button>
    <button onclick={() => editing.do({ kind: 'delete-file', key, path })}>{t('Delete')}</button>
  {:else if paths}
    <p>
      {t('This step has no code yet. Press New file to write some, or upload files that you have.')}
    </p>
  {/if}
  <label class="button file-choice">
    {t('Upload')}<input type="file" multiple onchange={uploadChosen} />
  </label>
</div>
{#if isRenaming}
  <PathForm
    label={t('New name')}
    action={t('Rename it')}
    start={path}
    onsubmit={rename}
    oncancel={() => (isRenaming = false)}
  />
{/if}
{#if path}
  {#key path}<FileText {editing} {row} {path} />{/key}
  {#if editing.hasGitTools}
    <div class="actions">
      <button class="primary" disabled={typed.length === 0} onclick={apply}>
        {t('Apply the fix')}
      </button>
      <button disabled={!typed.some((each) => each.path === path)} onclick={discard}>
        {t('Discard it')}
      </button>
    </div>
  {/if}
  <p class="help">
    {#if editing.state.isSet}
      {t(
        'Learners start with these files. Your answer is kept apart, in the folder “{folder}” under File, and Result runs that.',
        { folder: ANSWER.slice(0, -1) },
      )}
    {:else if editing.hasGitTools}
      {t(
        'Your changes flow on through the later steps once you apply them or turn to something else.',
      )}
    {:else}
      {t('The later steps get your changes too.')}
    {/if}
    {t('Ctrl+Enter runs the code. To leave the editor, press Esc and then Tab.')}
  </p>
{/if}
