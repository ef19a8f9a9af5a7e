<!-- What a learner added in one step. -->
<script lang="ts">
  import { toProblem } from '../../base/errors.ts';
  import type { Exercise } from '../../exercise/exercise.ts';
  import type { HandedInStep } from '../../exercise/hand-in/hand-in.ts';
  import { ownChanges, type Line } from '../../exercise/marking/own-changes.ts';
  import { t } from '../../messages/messages.ts';
  import { MOST_ROWS } from '../../render/rows.ts';
  import Alert from '../ui/Alert.svelte';
  import PlainCode from '../ui/PlainCode.svelte';

  interface Props {
    exercise: Exercise | undefined;
    work: HandedInStep;
    /** Whether the lines far from any change are shown too. */
    isWhole?: boolean;
  }
  let { exercise, work, isWhole = false }: Props = $props();

  const TAGS = { same: 'div', added: 'ins', removed: 'del' } as const;
  let mostRows = $state(MOST_ROWS);
</script>

{#snippet listing(lines: Line[])}
  <div class="listing one-sided">
    {#each lines.slice(0, mostRows) as { kind, newLine, text }, at (at)}
      <svelte:element this={TAGS[kind]} class="row" data-new={newLine}>
        <code><PlainCode {text} /></code>
      </svelte:element>
    {/each}
    {#if lines.length > mostRows}
      <button class="link" onclick={() => (mostRows += MOST_ROWS)}>{t('Show more lines')}</button>
    {/if}
  </div>
{/snippet}

{#await ownChanges(exercise, work, isWhole) then changes}
  {#each changes as change (change.path)}
    <div class="file" data-path={change.path}>
      {#if change.kind === 'answer'}
        <div class="file-head" dir="auto">{change.question}</div>
        <p class="written-answer" dir="auto">{change.answer}</p>
      {:else}
        <div class="file-head"><span class="path">{change.path}</span></div>
        {#if change.kind === 'code'}
          {#each change.hunks as lines, at (at)}{@render listing(lines)}{/each}
        {:else if change.picture}
          <div class="pictures"><img src={change.picture} alt={change.path} /></div>
        {:else}
          <p class="note">{t('This file is not text.')}</p>
        {/if}
      {/if}
    </div>
  {:else}
    <p class="help">{t('The code is as it was before this step.')}</p>
  {/each}
{:catch error}
  <Alert problem={toProblem(error)} />
{/await}
