<!-- What leaving the answers out does to one lesson. -->
<script lang="ts">
  import { listFirst } from '../../base/words.ts';
  import { t } from '../../messages/messages.ts';
  import type { Withholding } from '../../publish/outgoing/exercises.ts';

  interface Props {
    withholding: Withholding;
    /** The ids of the steps whose code is handed out. */
    given: readonly string[];
    /** The ids of the steps whose text goes out as it is. */
    kept: readonly string[];
    onkeep: (ids: string[]) => void;
    ongive: (ids: string[]) => void;
  }
  let { withholding, given, kept, ongive, onkeep }: Props = $props();

  const MOST_NAMED = 6;
  const { steps, filesLeftOut, filesTrimmed, telling, inAnotherStart } = $derived(withholding);
  const asked = $derived(steps.filter(({ id }) => !given.includes(id)));
  const named = (names: string[]): string => listFirst(MOST_NAMED, names);

  function ticked(ids: readonly string[], id: string, isTicked: boolean): string[] {
    return isTicked ? [...ids, id] : ids.filter((each) => each !== id);
  }
</script>

{#if asked.length > 0}
  <p>
    {t(
      'Learners write {n, plural, one {# step} other {# steps}}. On their device, Check can pass {judged, plural, =0 {none} other {#}} by your checks and tests alone.',
      { n: asked.length, judged: asked.filter(({ canBeJudged }) => canBeJudged).length },
    )}
  </p>
{/if}
{#if filesLeftOut.length > 0}
  <p>
    {t('These files stay out, since they may hold an answer: {names}.', {
      names: named(filesLeftOut),
    })}
  </p>
{/if}
{#if filesTrimmed.length > 0}
  <p>
    {t('These files go out without the lines that are an answer: {names}.', {
      names: named(filesTrimmed),
    })}
  </p>
{/if}
{#if telling.length > 0}
  <p>
    {t(
      'These texts show an answer, so learners get “…” in its place. Tick one to hand it out as you wrote it.',
    )}
  </p>
  <div class="texts">
    {#each telling as { id, title } (id)}
      <label class="choice">
        <input
          type="checkbox"
          bind:checked={() => kept.includes(id), (isKept) => onkeep(ticked(kept, id, isKept))}
        />
        {title ? t('The text of {step}', { step: title }) : t('The introduction')}
      </label>
    {/each}
  </div>
{/if}
{#if inAnotherStart.length > 0}
  <p>
    {t(
      'Other exercises start from the answer to: {names}. Learners have to use their own code there. To hand one out instead, tick it under Starter code.',
      { names: named(inAnotherStart) },
    )}
  </p>
{/if}
{#if steps.length > 0}
  <details>
    <summary>
      {t(
        'Starter code: {n, plural, =0 {no step is} one {# step is} other {# steps are}} handed out whole',
        { n: steps.length - asked.length },
      )}
    </summary>
    <p class="help">{t('Tick a step whose code learners should be given, and not write.')}</p>
    {#each steps as { id, title } (id)}
      <label class="choice">
        <input
          type="checkbox"
          bind:checked={() => given.includes(id), (isGiven) => ongive(ticked(given, id, isGiven))}
        />
        {title}
      </label>
    {/each}
  </details>
{/if}

<style>
  p,
  .texts,
  details {
    margin: 0 0 var(--space-2);
    font-size: 0.9375rem;
    overflow-wrap: anywhere;
  }
  .choice {
    display: flex;
    font-weight: 400;
  }
</style>
