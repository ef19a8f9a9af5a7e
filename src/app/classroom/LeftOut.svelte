<!-- What leaving the answers out does to one lesson. -->
<script lang="ts">
  import { listFirst } from '../../base/words.ts';
  import { t } from '../../messages/messages.ts';
  import type { Withholding } from '../../publish/outgoing/exercises.ts';

  interface Props {
    withholding: Withholding;
    /** The ids of the steps whose code is handed out. */
    given: readonly string[];
    ongive: (ids: string[]) => void;
  }
  let { withholding, given, ongive }: Props = $props();

  const MOST_NAMED = 6;
  const { steps, filesLeftOut, filesTrimmed, masked, spelledOut } = $derived(withholding);
  const asked = $derived(steps.filter(({ id }) => !given.includes(id)));
  const named = (names: string[]): string => listFirst(MOST_NAMED, names);

  function give(id: string, isGiven: boolean): void {
    ongive(isGiven ? [...given, id] : given.filter((each) => each !== id));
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
{#if masked.length > 0}
  <p>
    {t('Code that shows an answer is taken out of the text of: {names}.', { names: named(masked) })}
  </p>
{/if}
{#if spelledOut.length > 0}
  <p class="alert">
    {t('Your own sentences go out as you wrote them, and they spell out the answer in: {names}.', {
      names: named(spelledOut),
    })}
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
          bind:checked={() => given.includes(id), (isGiven) => give(id, isGiven)}
        />
        {title}
      </label>
    {/each}
  </details>
{/if}

<style>
  p,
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
