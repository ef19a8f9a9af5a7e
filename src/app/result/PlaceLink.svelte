<script lang="ts">
  import { placeName } from '../../exercise/place-name.ts';
  import { say } from '../../messages/messages.ts';
  import type { Place } from '../../run/protocol.ts';

  let { place, onplace }: { place: Place; onplace?: (place: Place) => void } = $props();
  const words = $derived(say(placeName(place)));
</script>

{#if place.path && onplace}
  <button class="link" onclick={() => onplace({ path: place.path, line: place.line })}>
    {words}
  </button>
{:else if place.path}
  <span>{words}</span>
{/if}
