<script lang="ts">
  import type { Place, TestOutcome } from '../../run/protocol.ts';
  import PlaceLink from './PlaceLink.svelte';

  let { tests, onplace }: { tests: TestOutcome[]; onplace?: (place: Place) => void } = $props();

  const SIGNS = { passed: '✓', failed: '✗', skipped: '–' };
</script>

<ul class="tests" aria-label="Tests">
  {#each tests as test, index (index)}
    <li class={test.outcome}>
      <span class="outcome">
        <span aria-hidden="true">{SIGNS[test.outcome]}</span>
        {test.outcome}
      </span>
      {test.name}
      {#if test.outcome === 'failed'}
        {#if test.message}<pre>{test.message}</pre>{/if}
        <PlaceLink place={test} {onplace} />
      {/if}
    </li>
  {/each}
</ul>
