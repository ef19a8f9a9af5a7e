<!-- A message with markup inside. A tag is drawn by the snippet of its name, or is one of INLINE. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { sayInParts, type Words } from '../../messages/messages.ts';

  let { of, ...snippets }: { of: Words; [tag: string]: Snippet<[string]> | Words } = $props();
  const INLINE = ['code', 'em', 'kbd', 'strong'];
</script>

{#each sayInParts(of) as { tag = '', text }, index (index)}
  {@const snippet = snippets[tag]}
  {#if typeof snippet === 'function'}
    {@render snippet(text)}
  {:else if INLINE.includes(tag)}
    <svelte:element this={tag}>{text}</svelte:element>
  {:else if typeof of === 'string'}
    <!-- Not translated, such as Python's own error, so it has its own direction. -->
    <bdi>{text}</bdi>
  {:else}
    {text}
  {/if}
{/each}
