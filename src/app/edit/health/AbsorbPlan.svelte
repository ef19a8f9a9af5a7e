<script lang="ts">
  import type { Absorption } from '../../../rewrite/draft/plan-absorb.ts';
  import type { Editing } from '../editing.svelte.ts';

  let { editing, plan, label }: { editing: Editing; plan: Absorption[]; label: string } = $props();

  const MOST_SHOWN = 500;
</script>

<ul class="rows" aria-label={label}>
  {#each plan.slice(0, MOST_SHOWN) as { piece, line, to, why }, index (index)}
    <li>
      <div><code>{piece.path}</code>{line ? `, line ${line}` : ''}</div>
      <div>
        {#if to}goes to <strong>{editing.label(to)}</strong>{:else}stays. {why}{/if}
      </div>
    </li>
  {/each}
  {#if plan.length > MOST_SHOWN}<li>And {plan.length - MOST_SHOWN} more.</li>{/if}
</ul>
