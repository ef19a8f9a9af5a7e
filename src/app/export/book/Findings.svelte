<script lang="ts">
  import type { Finding } from '../../../publish/book/report.ts';
  import { placesByMessage } from './report-summary.ts';

  let { findings }: { findings: Finding[] } = $props();
</script>

<ul>
  {#each placesByMessage(findings) as [message, places] (message)}
    <li>
      {#if places.length > 1}
        {message} In {places.length} places: <code>{places.join(', ')}</code>
      {:else}
        <code class="place">{places[0]}</code> {message}
      {/if}
    </li>
  {/each}
</ul>

<style>
  ul {
    margin-block: var(--space-2);
    padding-inline-start: var(--space-4);
    font-size: 0.9375rem;
  }
  li + li {
    margin-top: var(--space-2);
  }
  .place {
    font-weight: 700;
  }
</style>
