<script lang="ts">
  import { getAbortSignal } from 'svelte';
  import type { EditorRow } from '../../engine/editor/editor-views.ts';
  import { runJob } from '../engine-client/engine-client.ts';
  import type { OpenRepository } from '../workspace/open-tutorial.ts';
  import AbsorbPane from './AbsorbPane.svelte';
  import ConflictPane from './ConflictPane.svelte';
  import type { Editing } from './editing.svelte.ts';
  import FilePane from './FilePane.svelte';
  import SplitPane from './SplitPane.svelte';
  import TextPane from './TextPane.svelte';

  interface Props {
    editing: Editing;
    session: OpenRepository['session'];
    row: EditorRow;
    onretag: () => void;
  }
  let { editing, session, row, onretag }: Props = $props();

  const PANES = ['Text', 'Split', 'Absorb', 'Edit a file'] as const;
  const { key } = $derived(row);
  const isMade = $derived(!row.isSection && (row.state === 'made' || row.state === 'prose'));
  let pane = $state<(typeof PANES)[number]>('Text');
  let dependencies = $state.raw<string[] | null>(null);

  $effect(() => {
    void editing.changes;
    const signal = getAbortSignal();
    void runJob((port) => editing.session.dependencies(key, port), signal).then(
      (found) => (dependencies = found),
      () => {},
    );
  });
</script>

<h2>{row.isSection ? 'Section' : 'Step'} {row.number}</h2>
<p class="help builds-on">
  {#if dependencies?.length}
    Builds on
    {#each dependencies.slice(-6) as other (other)}
      <button class="link" onclick={() => (editing.selected = [other])}>
        {editing.label(other)}
      </button>
    {/each}
    {#if dependencies.length > 6}and {dependencies.length - 6} earlier steps{/if}
  {:else if dependencies && row.state !== 'waiting' && row.state !== 'conflict'}
    It builds on no earlier step.
  {/if}
</p>

{#if row.state === 'conflict'}
  {#key editing.changes}<ConflictPane {editing} />{/key}
{:else if row.state === 'waiting'}
  <p class="help">
    This step waits for the conflict before it. Below is the change that it is meant to make.
  </p>
{/if}

{#if isMade}
  <div class="panes" role="group" aria-label="What to do with this step">
    {#each PANES as name (name)}<button aria-pressed={pane === name} onclick={() => (pane = name)}>
        {name}
      </button>{/each}
  </div>
{/if}
{#if !isMade || pane === 'Text'}
  <TextPane {editing} {session} {key} {onretag} />
{:else if pane === 'Edit a file'}
  <FilePane {editing} {key} />
{:else}
  {#key editing.changes}
    {#if pane === 'Split'}<SplitPane {editing} {key} />{:else}<AbsorbPane {editing} {key} />{/if}
  {/key}
{/if}
