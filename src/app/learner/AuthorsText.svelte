<!-- What an author wrote in a check, with its code marks. Its holder keeps the line breaks. -->
<script lang="ts">
  import { questionParts } from '../../render/questions-html.ts';

  let { text }: { text: string } = $props();
</script>

{#each questionParts(text) as part, at (at)}
  {#if part.isCode}<code>{part.text}</code>{:else}{part.text}{/if}
{/each}
