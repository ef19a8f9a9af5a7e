<script lang="ts">
  import type { EditorRow } from '../../../engine/editor/editor-views.ts';
  import type { Editing } from '../editing.svelte.ts';
  import ConflictPane from './ConflictPane.svelte';
  import { KeptAnswers } from './kept-answers.ts';
  import './mend.css';
  import OtherAnswers from './OtherAnswers.svelte';
  import ReplaceDialog from './ReplaceDialog.svelte';

  let { editing, row }: { editing: Editing; row: EditorRow } = $props();

  let isReplacing = $state(false);
</script>

<button class="replace-opener" onclick={() => (isReplacing = true)}>Replace from here on</button>
{#if isReplacing}
  <ReplaceDialog {editing} step={row.key} onclose={() => (isReplacing = false)} />
{/if}

{#if row.state === 'conflict'}
  {#key editing.changes}<ConflictPane {editing} step={row.key} />{/key}
{:else if row.state === 'waiting'}
  <p class="help">
    This step waits for the conflict before it. Below is the change that it is meant to make.
  </p>
{:else}
  <OtherAnswers kept={new KeptAnswers(editing.entry, row.key)} />
{/if}
