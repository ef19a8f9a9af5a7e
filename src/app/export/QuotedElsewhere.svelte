<script lang="ts">
  import type { OpenTutorial } from '../workspace/open-tutorial.ts';

  let { tutorial }: { tutorial: OpenTutorial } = $props();
  const MOST_NAMED = 10;
</script>

{#await tutorial.session.quotedElsewhere() then places}
  {#if places.length > 0}
    <p>
      <strong>The text quotes code from outside these steps</strong>, which goes into a site, an
      e-book and a printout too: {places.slice(0, MOST_NAMED).join(', ')}{places.length > MOST_NAMED
        ? ', and more'
        : ''}.
    </p>
  {/if}
{/await}
