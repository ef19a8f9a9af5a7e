<script lang="ts">
  import type { Reading } from './reading.svelte.ts';

  let { reading }: { reading: Reading } = $props();
</script>

<nav class="turner" aria-label="Sections">
  <button disabled={reading.top === 1} onclick={() => reading.turn(-1)}>
    <span aria-hidden="true">←</span> Previous
  </button>
  <span class="position" aria-live="polite">
    {reading.top} of {reading.sections.toLocaleString('en')}
    <span class="unseen">{reading.entry(reading.place.current)?.title}</span>
  </span>
  <button disabled={reading.top === reading.sections} onclick={() => reading.turn(1)}>
    Next <span aria-hidden="true">→</span>
  </button>
</nav>
