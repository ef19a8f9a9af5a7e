<script lang="ts">
  import { say } from '../../../messages/messages.ts';
  import type { Place } from '../../../run/protocol.ts';
  import PlaceLink from '../../result/PlaceLink.svelte';
  import type { StepRun } from './judge-run.ts';

  let { run, onplace }: { run: StepRun; onplace: (place: Place) => void } = $props();
</script>

<p>{run.notes.join(' ')}</p>
{#each run.troubles as trouble, index (index)}
  <p class="run-trouble">
    <code>{say(trouble.message).slice(0, 300)}</code>
    <PlaceLink place={trouble} {onplace} />
  </p>
{/each}
