<script lang="ts">
  import { onDestroy, tick, untrack } from 'svelte';
  import type { EditorRow } from '../../engine/editor/editor-views.ts';
  import { cleanPath } from '../../rewrite/draft/file-path.ts';
  import type { OpenRepository } from '../workspace/open-tutorial.ts';
  import type { Editing } from './editing.svelte.ts';
  import FilePane from './files/FilePane.svelte';
  import PathForm from './files/PathForm.svelte';
  import { upload } from './files/upload.ts';
  import AbsorbPane from './health/AbsorbPane.svelte';
  import BuildsOn from './health/BuildsOn.svelte';
  import StepHealth from './health/StepHealth.svelte';
  import StepMending from './mend/StepMending.svelte';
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

  const PANES = ['Text', 'Edit a file', 'Split', 'Absorb'] as const;
  // Kept, because what is still waiting is sent after another step has been chosen.
  const key = untrack(() => row.key);
  const isMade = $derived(!row.isSection && (row.state === 'made' || row.state === 'prose'));
  let pane = $state<(typeof PANES)[number]>('Text');
  let isCreating = $state(false);
  const showsText = $derived(!isMade || pane === 'Text');

  $effect(() => {
    if (editing.opened?.key === key) pane = 'Edit a file';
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

<div class="draft-step-head">
  <h2>{row.isSection ? 'Section' : 'Step'} {row.number}</h2>
  <BuildsOn {editing} {row} />
</div>
<StepHealth {editing} {row} />
<StepMending {editing} {row} />
<StepWords {editing} {session} {row} isCompact={!showsText} {onretag} />

<div class="panes" role="group" aria-label="What to do with this step">
  {#if isMade}
    {#each PANES as name (name)}<button aria-pressed={pane === name} onclick={() => (pane = name)}>
        {name}
      </button>{/each}
    <button class="apart" aria-expanded={isCreating} onclick={() => (isCreating = true)}>
      New file
    </button>
  {/if}
  {#if isMade || row.isSection}<button onclick={showResult}>Result</button>{/if}
</div>
{#if isCreating && isMade}
  <PathForm label="Path" action="Create" onsubmit={create} oncancel={() => (isCreating = false)} />
{/if}
{#if showsText}
  <StepPreview {editing} {key} />
{:else if pane === 'Edit a file'}
  <FilePane {editing} {row} />
{:else}
  {#key editing.changes}
    {#if pane === 'Split'}<SplitPane {editing} {key} />{:else}<AbsorbPane {editing} {key} />{/if}
  {/key}
{/if}
