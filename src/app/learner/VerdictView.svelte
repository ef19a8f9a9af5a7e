<script lang="ts">
  import type { Shown, Trial, Verdict } from '../../exercise/check/verdict.ts';
  import { message, say, t } from '../../messages/messages.ts';
  import type { Place } from '../../run/protocol.ts';
  import TestList from '../result/TestList.svelte';
  import WordsAtPlace from '../result/WordsAtPlace.svelte';
  import Sentence from '../ui/Sentence.svelte';

  interface Props {
    verdict: Verdict;
    onplace: (place: Place) => void;
    onagain: (trial: Trial) => void;
  }
  let { verdict, onplace, onagain }: Props = $props();
  const { outcome, summary, troubles = [], tests, evidence, again } = $derived(verdict);
  const HEADINGS = {
    passed: message('✓ Well done.'),
    failed: message('Not yet.'),
    unsure: message('Check cannot tell.'),
  };
</script>

{#snippet side(name: string, { text, picture }: Shown)}
  <div>
    <dt>{name}</dt>
    <dd>
      {#if picture}<img src={picture} alt={name} />{/if}
      <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
      {#if text}<pre tabindex="0">{say(text)}</pre>{/if}
    </dd>
  </div>
{/snippet}

<div class="verdict" role="status" data-check={outcome}>
  <p><strong>{say(HEADINGS[outcome])}</strong> <Sentence of={summary} /></p>
  {#each troubles as trouble, index (index)}
    <p><WordsAtPlace about={trouble} {onplace} /> {say(trouble.hint ?? '')}</p>
  {/each}
  {#if tests?.length}<TestList {tests} {onplace} />{/if}
  {#if evidence}
    <dl>
      {@render side(t('Yours'), evidence.yours)}
      {#if evidence.authors}{@render side(t('The author’s'), evidence.authors)}{/if}
    </dl>
  {/if}
  {#if again}
    <p>
      <button onclick={() => onagain(again)}>
        {again.replay ? t('Show it on my page') : t('Run mine with this')}
      </button>
    </p>
  {/if}
</div>
