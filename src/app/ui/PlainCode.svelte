<!-- Code without colours. Each Arabic string is set apart, or two on a line would swap places. -->
<script lang="ts">
  import { splitAtRightToLeftStrings } from '../../render/prose/direction.ts';

  let { text }: { text: string } = $props();
</script>

{#each splitAtRightToLeftStrings(text) as part, at (at)}
  {#if at % 2 === 1}<bdi>{part}</bdi>{:else}{part}{/if}
{/each}
