<script lang="ts">
  import type { Shown, Trial, Verdict } from '../../exercise/check/verdict.ts';
  import { canStepThrough } from '../../exercise/step-through/of-verdict.ts';
  import { message, say, t } from '../../messages/messages.ts';
  import type { Place, TestOutcome } from '../../run/protocol.ts';
  import TestList from '../result/TestList.svelte';
  import WordsAtPlace from '../result/WordsAtPlace.svelte';
  import Sentence from '../ui/Sentence.svelte';

  interface Props {
    verdict: Verdict;
    onplace: (place: Place) => void;
    onagain: (trial: Trial) => void;
    onstep?: (test?: TestOutcome) => void;
  }
  let { verdict, onplace, onagain, onstep }: Props = $props();
  const { outcome, summary, troubles = [], tests, evidence, again } = $derived(verdict);
  /** Each test in a list has a button of its own. */
  const canStep = $derived(onstep && canStepThrough(verdict) && !tests?.length);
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
    <p><WordsAtPlace about={trouble} {onplace} /></p>
    {#if trouble.hint}<p>{say(trouble.hint)}</p>{/if}
  {/each}
  {#if tests?.length}<TestList {tests} {onplace} {onstep} />{/if}
  {#if evidence}
    <dl>
      {@render side(t('Yours'), evidence.yours)}
      {#if evidence.authors}{@render side(t('The author’s'), evidence.authors)}{/if}
    </dl>
  {/if}
  {#if again || canStep}
    <p>
      {#if again}
        <button onclick={() => onagain(again)}>
          {again.replay ? t('Show it on my page') : t('Run mine with this')}
        </button>
      {/if}
      {#if canStep}<button onclick={() => onstep?.()}>{t('Step through')}</button>{/if}
    </p>
  {/if}
</div>
