<script lang="ts">
  import { message, say, t } from '../../../messages/messages.ts';
  import type { Flag } from '../../../rewrite/health/flag.ts';
  import type { Place } from '../../../run/protocol.ts';
  import PlaceLink from '../../result/PlaceLink.svelte';
  import Sentence from '../../ui/Sentence.svelte';
  import type { Editing } from '../editing.svelte.ts';

  interface Props {
    editing: Editing;
    flag: Flag;
    onplace: (place: Place) => void;
  }
  let { editing, flag, onplace }: Props = $props();
</script>

<PlaceLink place={flag} {onplace} />: {say(flag.message)}
{#if flag.declaredIn}<Sentence
    of={message('That is <strong>{step}</strong>.', { step: editing.label(flag.declaredIn) })}
  />{/if}
<button
  class="link"
  title={t('It is meant to be so, here and in the other steps that have it')}
  onclick={() => editing.do({ kind: 'dismiss', ids: [flag.id] })}
>
  {t('Dismiss')}
</button>
