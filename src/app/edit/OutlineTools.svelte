<script lang="ts">
  import { ACTIONS, canAct } from './actions.ts';
  import type { Editing } from './editing.svelte.ts';

  let { editing }: { editing: Editing } = $props();

  const chosen = $derived(editing.state.rows.filter(({ key }) => editing.selected.includes(key)));
</script>

<div class="draft-tools">
  {#each ACTIONS as { kind, label, key, help } (kind)}
    <button
      disabled={!canAct(kind, chosen)}
      title="{help} ({key.replace('Arrow', '')})"
      onclick={() => editing.doToSelected(kind)}
    >
      {label}
    </button>
  {/each}
  <button onclick={() => editing.do({ kind: 'suggest' })}>Suggest sections</button>
</div>
<p id="outline-help" class="help">
  Tick steps to act on several, and drag to reorder. In the list, Shift and the arrows choose more,
  and Alt and the arrows move.
</p>
