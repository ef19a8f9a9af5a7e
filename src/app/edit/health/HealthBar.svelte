<script lang="ts">
  import { say, t } from '../../../messages/messages.ts';
  import { getAbortSignal, untrack, type Snippet } from 'svelte';
  import type { Editing } from '../editing.svelte.ts';
  import CheckDialog from './CheckDialog.svelte';
  import FixesDialog from './FixesDialog.svelte';
  import FlagsDialog from './FlagsDialog.svelte';
  import './health.css';
  import { stepNumbers } from './step-numbers.ts';

  interface Props {
    editing: Editing;
    /** The first line, unless there is a conflict. */
    summary: Snippet<[isSound: boolean]>;
  }
  let { editing, summary }: Props = $props();

  const { health } = $derived(editing);
  const { rows } = $derived(editing.state);
  const flagged = $derived(
    rows.filter(({ key }) => health.flagsOf(key).length > 0 || health.fails(key)),
  );
  const isSound = $derived(flagged.length === 0 && !health.isExamining && !health.problem);
  let dialog = $state<'flags' | 'check' | 'fixes' | null>(null);

  $effect.pre(() => {
    void editing.state;
    const signal = getAbortSignal();
    void untrack(() => health.examine(signal));
  });

  function failureOf(key: string): string {
    const hasFailedRun = health.results[key]?.run?.outcome === 'failed';
    return hasFailedRun ? t('It fails when it is run.') : t('One of its checks has a mistake.');
  }

  function close(): void {
    dialog = null;
  }
</script>

<div class="health-bar">
  {#if editing.conflict}
    {@const { key, number } = editing.conflict}
    <p>
      <button class="link warning" onclick={() => (editing.selected = [key])}>
        {editing.hasGitTools
          ? t('Step {number} has a conflict', { number })
          : t('Step {number} no longer fits the steps before it', {
              number,
            })}
      </button>
    </p>
  {:else}
    {@render summary(isSound)}
  {/if}
  {#if health.changed.length > 0}<p>
      {t('Files changed in {steps}.', { steps: stepNumbers(rows, health.changed) })}
    </p>{/if}
  <p aria-live="polite">
    {#if flagged[0]}
      {@const [flag] = health.flagsOf(flagged[0].key)}
      <button class="link warning" onclick={() => (dialog = 'flags')}>
        {t('{n, plural, one {# step is flagged} other {# steps are flagged}}', {
          n: flagged.length,
        })}
      </button>
      {t('Step {number}: {fault}', {
        number: flagged[0].number,
        fault: flag?.message ?? failureOf(flagged[0].key),
      })}
    {/if}
  </p>
  {#if health.problem}<p class="warning" role="alert">{say(health.problem.message)}</p>{/if}
</div>
<button class="check-all" onclick={() => (dialog = 'check')}>{t('Check all steps')}</button>
{#if editing.hasGitTools && !editing.state.isSet}
  <button disabled={Boolean(editing.conflict)} onclick={() => (dialog = 'fixes')}>
    {t('Absorb all fixes')}
  </button>
{/if}

{#if dialog === 'flags'}
  <FlagsDialog {editing} onclose={close} />
{:else if dialog === 'check'}
  <CheckDialog {editing} onclose={close} />
{:else if dialog === 'fixes'}
  <FixesDialog {editing} onclose={close} />
{/if}
