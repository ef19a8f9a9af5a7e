<!-- A class's lesson opens at once where nobody has work, so this asks who is here and holds nothing up. -->
<script lang="ts">
  import { chooseLearner } from '../../library/learners.ts';
  import { t } from '../../messages/messages.ts';
  import { learners } from './learners.svelte.ts';

  /** Whether the desk is up, which has the box for a name. */
  let { hasBox }: { hasBox: boolean } = $props();
</script>

{#if !learners.label}
  <p>
    {t('Whose work is this?')}
    <button disabled={!hasBox} onclick={() => document.getElementById('your-name')?.focus()}>
      {t('Type my name')}
    </button>
  </p>
{:else if !learners.isConfirmed}
  <p>
    {t('Are you {name}? If not, press Switch learner.', { name: learners.label })}
    <button onclick={() => chooseLearner(learners.id)}>{t('Yes, it is me')}</button>
  </p>
{/if}

<style>
  p {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-1) var(--space-3);
    align-items: center;
    margin: var(--space-2) 0;
    padding: var(--space-2) var(--space-3);
    border-inline-start: 4px solid var(--accent);
    background: var(--accent-wash);
    font-weight: 600;
  }
</style>
