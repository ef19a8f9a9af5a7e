<script lang="ts">
  import { ACTIONS, type Editing } from './editing.svelte.ts';

  let { editing }: { editing: Editing } = $props();

  const rows = $derived(editing.state.rows.filter(({ key }) => editing.selected.includes(key)));
  const hasSection = $derived(rows.some(({ isSection }) => isSection));
  const cannot: Record<string, boolean> = $derived({
    ungroup: !hasSection,
    squash: rows.length < 2 && !hasSection,
    unnest: !rows[0]?.number.includes('.'),
    up: rows[0]?.number === '1',
  });
</script>

<div class="draft-tools">
  {#each ACTIONS as { kind, label, key, help } (kind)}
    <button
      disabled={cannot[kind]}
      title="{help} ({key.replace('Arrow', '')})"
      onclick={() => editing.do(() => ({ kind, keys: editing.selected }))}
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
