<script lang="ts">
  import type { EditorRow } from '../../../engine/editor/editor-views.ts';
  import type { Editing } from '../editing.svelte.ts';
  import ConflictPane from './ConflictPane.svelte';
  import './mend.css';

  let { editing, row }: { editing: Editing; row: EditorRow } = $props();
</script>

{#if row.state === 'conflict'}
  {#key editing.changes}<ConflictPane {editing} />{/key}
{:else if row.state === 'waiting'}
  <p class="help">
    This step waits for the conflict before it. Below is the change that it is meant to make.
  </p>
{/if}
