<script lang="ts">
  import { message, t } from '../../../messages/messages.ts';
  import type { Absorption } from '../../../rewrite/draft/plan-absorb.ts';
  import Sentence from '../../ui/Sentence.svelte';
  import type { Editing } from '../editing.svelte.ts';

  let { editing, plan, label }: { editing: Editing; plan: Absorption[]; label: string } = $props();

  const MOST_SHOWN = 500;
</script>

<ul class="rows" aria-label={label}>
  {#each plan.slice(0, MOST_SHOWN) as { piece, line, to, why }, index (index)}
    <li>
      <div>
        {#if line}<Sentence
            of={message('<code>{path}</code>, line {line}', { path: piece.path, line })}
          />{:else}<code>{piece.path}</code>{/if}
      </div>
      <div>
        {#if to}<Sentence
            of={message('goes to <strong>{step}</strong>', { step: editing.label(to) })}
          />{:else}{t('stays. {why}', { why })}{/if}
      </div>
    </li>
  {/each}
  {#if plan.length > MOST_SHOWN}<li>
      {t('And {n, number} more.', { n: plan.length - MOST_SHOWN })}
    </li>{/if}
</ul>
