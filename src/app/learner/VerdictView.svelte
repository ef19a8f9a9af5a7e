<script lang="ts">
  import type { Verdict } from '../../exercise/check.ts';
  import { say, t } from '../../messages/messages.ts';
  import type { Place } from '../../run/protocol.ts';
  import TestList from '../result/TestList.svelte';
  import WordsAtPlace from '../result/WordsAtPlace.svelte';

  let { verdict, onplace }: { verdict: Verdict; onplace: (place: Place) => void } = $props();
  const { isPassed, summary, troubles, tests, lines } = $derived(verdict);
</script>

<div class="verdict" role="status" data-check={isPassed ? 'passed' : 'failed'}>
  <p><strong>{isPassed ? t('✓ Well done.') : t('Not yet.')}</strong> {say(summary)}</p>
  {#each troubles as trouble, index (index)}
    <p><WordsAtPlace about={trouble} {onplace} /> {say(trouble.hint ?? '')}</p>
  {/each}
  {#if tests?.length}<TestList {tests} {onplace} />{/if}
  {#if lines}
    <dl>
      <dt>{t('Yours')}</dt>
      <dd><code>{say(lines.yours)}</code></dd>
      <dt>{t('The author’s')}</dt>
      <dd><code>{say(lines.authors)}</code></dd>
    </dl>
  {/if}
</div>
