<script lang="ts">
  import type { EditorRow } from '../../engine/editor/editor-views.ts';
  import type { OpenRepository } from '../workspace/open-tutorial.ts';
  import type { Editing } from './editing.svelte.ts';
  import FilePane from './FilePane.svelte';
  import AbsorbPane from './health/AbsorbPane.svelte';
  import StepHealth from './health/StepHealth.svelte';
  import StepMending from './mend/StepMending.svelte';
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
</script>

<h2>{row.isSection ? 'Section' : 'Step'} {row.number}</h2>
<StepHealth {editing} {row} />
<StepMending {editing} {row} />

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
