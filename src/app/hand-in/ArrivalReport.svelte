<script lang="ts">
  import { toProblem, type Problem } from '../../base/errors.ts';
  import { say, t } from '../../messages/messages.ts';
  import { learners } from '../learner/learners.svelte.ts';
  import Alert from '../ui/Alert.svelte';
  import { showIfNear } from '../ui/bring-into-sight.ts';
  import { arrival } from './arrival.svelte.ts';

  let { repo }: { repo: string } = $props();
  const { report } = $derived(arrival);
  let problem = $state.raw<Problem | null>(null);
</script>

{#if report?.repo === repo && report.learner === learners.current.id}
  {@const { sentences, links, action } = report}
  <div class="arrival" {@attach showIfNear}>
    <span role="status">{sentences.map(say).join(' ')}</span>
    {#each links as { text, href }, index (index)}<a {href}>{say(text)}</a>{/each}
    {#if action}
      <button onclick={() => action.run().catch((error) => (problem = toProblem(error)))}>
        {say(action.text)}
      </button>
    {/if}
    <button class="link" onclick={() => (arrival.report = null)}>{t('Dismiss')}</button>
    {#if problem}<Alert {problem} />{/if}
  </div>
{/if}

<style>
  .arrival {
    padding: var(--space-2) var(--space-4);
    background: var(--accent-wash);
    font-size: 0.875rem;
    overflow-wrap: anywhere;
  }
  span,
  a,
  button {
    margin-inline-end: var(--space-3);
  }
</style>
