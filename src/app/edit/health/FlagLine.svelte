<script lang="ts">
  import type { Flag } from '../../../rewrite/health/flag.ts';
  import type { Place } from '../../../run/protocol.ts';
  import PlaceLink from '../../result/PlaceLink.svelte';
  import type { Editing } from '../editing.svelte.ts';

  interface Props {
    editing: Editing;
    flag: Flag;
    onplace: (place: Place) => void;
  }
  let { editing, flag, onplace }: Props = $props();
</script>

<PlaceLink place={flag} {onplace} />: {flag.message}
{#if flag.declaredIn}That is <strong>{editing.label(flag.declaredIn)}</strong>.{/if}
<button
  class="link"
  title="It is meant to be so, here and in the other steps that have it"
  onclick={() => editing.do({ kind: 'dismiss', ids: [flag.id] })}
>
  Dismiss
</button>
