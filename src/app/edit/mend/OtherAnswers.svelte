<!-- Typed answers to a step's conflict that are neither in the draft nor being worked on in this tab. -->
<script lang="ts">
  import { getAbortSignal } from 'svelte';
  import { t } from '../../../messages/messages.ts';
  import type { ConflictAnswer } from './conflict-answers.ts';
  import type { KeptAnswer, KeptAnswers } from './kept-answers.ts';

  interface Props {
    kept: KeptAnswers;
    /** The files that are in conflict now. */
    files?: readonly ConflictAnswer[];
    onuse?: (answer: KeptAnswer) => void;
  }
  let { kept, files = [], onuse }: Props = $props();

  let others = $state.raw<KeptAnswer[]>([]);
  let changes = $state(0);

  const fileOf = ({ path }: KeptAnswer): ConflictAnswer | undefined =>
    files.find((file) => file.path === path);
  const shown = $derived(others.filter((answer) => fileOf(answer)?.typed !== answer.typed));

  $effect(() => kept.onChangeElsewhere(() => changes++));
  $effect(() => {
    void changes;
    const signal = getAbortSignal();
    void kept.others(files.map(({ path }) => path)).then((found) => {
      if (!signal.aborted) others = found;
    });
  });

  async function discard({ record }: KeptAnswer): Promise<void> {
    await kept.discard(record);
    changes++;
  }
</script>

{#each shown as answer (answer.record)}
  {@const { path } = answer}
  <figure>
    <figcaption>
      {#if fileOf(answer)}
        {t('You typed another answer for {path} too.', { path })}
      {:else}
        {t(
          'You typed this to make {path} fit. It was not used, and is kept so that you can copy it.',
          { path },
        )}
      {/if}
    </figcaption>
    <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls) -->
    <pre class="typed-text" tabindex="0" dir="auto">{answer.typed}</pre>
    <div class="actions">
      {#if fileOf(answer)}<button onclick={() => onuse?.(answer)}>{t('Use this one')}</button>{/if}
      <button onclick={() => discard(answer)}>{t('Throw it away')}</button>
    </div>
  </figure>
{/each}

<style>
  figure {
    margin: var(--space-3) 0;
  }
  figcaption {
    margin-bottom: var(--space-1);
    font-weight: 600;
    overflow-wrap: anywhere;
  }
</style>
