<script lang="ts">
  import type { EditorRow } from '../../../engine/editor/editor-views.ts';
  import { t } from '../../../messages/messages.ts';
  import type { Editing } from '../editing.svelte.ts';
  import ConflictPane from './ConflictPane.svelte';
  import { KeptAnswers } from './kept-answers.ts';
  import './mend.css';
  import OtherAnswers from './OtherAnswers.svelte';

  let { editing, row }: { editing: Editing; row: EditorRow } = $props();
</script>

{#if row.state === 'conflict'}
  {#key editing.changes}<ConflictPane {editing} step={row.key} />{/key}
{:else if row.state === 'waiting'}
  <p class="help">
    {t(
      'This step waits until step {number} fits again. Below is the change that it is meant to make.',
      { number: editing.conflict?.number ?? '' },
    )}
  </p>
{:else}
  <OtherAnswers kept={new KeptAnswers(editing.entry, row.key)} />
{/if}
