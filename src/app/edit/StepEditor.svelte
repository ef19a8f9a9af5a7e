<script lang="ts">
  import { onDestroy, tick, untrack } from 'svelte';
  import type { EditorRow } from '../../engine/editor/editor-views.ts';
  import { say, t } from '../../messages/messages.ts';
  import { cleanPath } from '../../rewrite/draft/file-path.ts';
  import type { OpenRepository } from '../workspace/open-tutorial.ts';
  import type { Editing } from './editing.svelte.ts';
  import FilePane from './files/FilePane.svelte';
  import PathForm from './files/PathForm.svelte';
  import { upload } from './files/upload.ts';
  import AbsorbPane from './health/AbsorbPane.svelte';
  import BuildsOn from './health/BuildsOn.svelte';
  import StepHealth from './health/StepHealth.svelte';
  import ReplaceButton from './mend/ReplaceButton.svelte';
  import StepMending from './mend/StepMending.svelte';
  import { paneShown, panesOf, type PaneName } from './panes.ts';
  import SplitPane from './SplitPane.svelte';
  import StepPreview from './StepPreview.svelte';
  import StepWords from './StepWords.svelte';

  interface Props {
    editing: Editing;
    session: OpenRepository['session'];
    row: EditorRow;
    onretag: () => void;
  }
  let { editing, session, row, onretag }: Props = $props();

  // Kept, because what is still waiting is sent after another step has been chosen.
  const key = untrack(() => row.key);
  const isMade = $derived(!row.isSection && (row.state === 'made' || row.state === 'prose'));
  const panes = $derived(panesOf(editing));
  let chosen = $state<PaneName>();
  const pane = $derived(isMade ? paneShown(panes, chosen) : 'preview');
  let isCreating = $state(false);
  let hasNoFiles = $state(false);

  $effect(() => {
    if (editing.opened?.key === key) chosen = 'file';
  });

  onDestroy(() => {
    if (editing.opened?.key === key) editing.opened = null;
  });

  async function create(typed: string): Promise<void> {
    const files = [{ path: typed, content: new Uint8Array() }];
    if (!(await editing.do({ kind: 'add-files', key, files }))) return;
    isCreating = false;
    editing.opened = { key, path: cleanPath(typed), line: 1 };
  }

  async function showResult(): Promise<void> {
    editing.run();
    await tick();
    document.querySelector('.draft-result')?.scrollIntoView({ block: 'nearest' });
  }

  /** Left to the browser, a dropped file would take the editor's place. */
  function acceptFiles(event: DragEvent): void {
    if (event.dataTransfer?.types.includes('Files')) event.preventDefault();
  }

  function drop(event: DragEvent): void {
    const files = [...(event.dataTransfer?.files ?? [])];
    if (files.length === 0 || event.defaultPrevented) return;
    event.preventDefault();
    if (isMade) void upload(editing, key, files);
  }
</script>

<svelte:window ondragover={acceptFiles} ondrop={drop} />

{#snippet head()}
  <div class="draft-step-head">
    <h2>
      {row.isSection
        ? t('Section {number}', { number: row.number })
        : t('Step {number}', { number: row.number })}
    </h2>
    <BuildsOn {editing} {row} />
  </div>
{/snippet}

{#snippet files()}
  <div class="panes" role="group" aria-label={t('What to do with this step')}>
    {#if isMade}
      {#each panes as { name, label } (name)}
        <button aria-pressed={pane === name} onclick={() => (chosen = name)}>{say(label)}</button>
      {/each}
      <button
        class={['apart', { primary: hasNoFiles && !isCreating }]}
        aria-expanded={isCreating}
        onclick={() => (isCreating = true)}
      >
        {t('New file')}
      </button>
    {/if}
    {#if isMade || row.isSection}<button onclick={showResult}>{t('Result')}</button>{/if}
  </div>
  {#if isCreating && isMade}
    <PathForm
      label={t('Path')}
      action={t('Create')}
      onsubmit={create}
      oncancel={() => (isCreating = false)}
    />
  {/if}
  {#if pane === 'preview'}
    <StepPreview {editing} {key} />
  {:else if pane === 'file'}
    <FilePane {editing} {row} onlisted={(count) => (hasNoFiles = count === 0)} />
  {:else}
    {#key editing.changes}
      {#if pane === 'split'}<SplitPane {editing} {key} />{:else}<AbsorbPane {editing} {key} />{/if}
    {/key}
  {/if}
{/snippet}

{#if editing.isLesson}
  <div class="lesson-step">
    <div class="lesson-words">
      {@render head()}
      <StepWords {editing} {session} {row} isCompact={false} {onretag} />
      <ReplaceButton {editing} step={key} />
      <!-- Last, so that a flag that comes and goes with the typing moves nothing. -->
      <StepHealth {editing} {row} />
    </div>
    <div class="lesson-code">
      <StepMending {editing} {row} />
      {@render files()}
    </div>
  </div>
{:else}
  {@render head()}
  <StepHealth {editing} {row} />
  <ReplaceButton {editing} step={key} />
  <StepMending {editing} {row} />
  <StepWords {editing} {session} {row} isCompact={pane !== 'preview'} {onretag} />
  {@render files()}
{/if}
