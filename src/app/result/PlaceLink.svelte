<script lang="ts">
  import type { Place } from '../../run/protocol.ts';

  let { place, onplace }: { place: Place; onplace?: (place: Place) => void } = $props();
  const words = $derived(place.line ? `${place.path}, line ${place.line}` : place.path);
</script>

{#if place.path && onplace}
  <button class="link" onclick={() => onplace({ path: place.path, line: place.line })}>
    {words}
  </button>
{:else if place.path}
  <span>{words}</span>
{/if}
