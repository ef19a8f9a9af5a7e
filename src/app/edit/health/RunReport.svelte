<script lang="ts">
  import type { StepResult } from '../../../engine/editor/step-results.ts';
  import { say, t } from '../../../messages/messages.ts';
  import type { Place } from '../../../run/protocol.ts';
  import PlaceLink from '../../result/PlaceLink.svelte';

  let { result, onplace }: { result: StepResult; onplace: (place: Place) => void } = $props();

  const LONGEST_ERROR = 300;
  const { faults, run } = $derived(result);
  // Beside a mistake, what went well is of no interest.
  const notes = $derived(faults.length > 0 && run?.outcome !== 'failed' ? [] : (run?.notes ?? []));
</script>

{#each faults as { line, message: why }, index (index)}
  <p>{t('The check at line {line} of its prose has a mistake. {why}', { line, why })}</p>
{/each}
{#each notes as { summary, troubles }, index (index)}
  <p>{say(summary)}</p>
  {#each troubles as trouble, at (at)}
    <p class="run-trouble">
      <code>{say(trouble.message).slice(0, LONGEST_ERROR)}</code>
      <PlaceLink place={trouble} {onplace} />
    </p>
  {/each}
{/each}
