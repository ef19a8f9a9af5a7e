<!-- Words about a place in a file. The link to it follows them, unless they have a `<link>` for it. -->
<script lang="ts">
  import { sayInParts, type Words } from '../../messages/messages.ts';
  import type { Place } from '../../run/protocol.ts';
  import Sentence from '../ui/Sentence.svelte';
  import PlaceLink from './PlaceLink.svelte';

  let { about, onplace }: { about: Place & { message: Words }; onplace: (place: Place) => void } =
    $props();
  const hasLink = $derived(sayInParts(about.message).some(({ tag }) => tag === 'link'));
</script>

{#snippet link()}<PlaceLink place={about} {onplace} />{/snippet}

<Sentence of={about.message} {link} />
{#if !hasLink}{@render link()}{/if}
