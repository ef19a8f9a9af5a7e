<script lang="ts">
  import type { Verdict } from '../../../exercise/check/verdict.ts';
  import { say, t } from '../../../messages/messages.ts';
  import { CONSTRUCTS, type CheckFault, type TypedCheck } from '../../../outline/checks.ts';
  import Sentence from '../../ui/Sentence.svelte';
  import type { Row } from './check-list.ts';
  import CheckField from './CheckField.svelte';
  import { CONSTRUCT_NAMES, FIELDS, keysOf, KINDS, withChoices } from './fields.ts';

  interface Props {
    row: Row;
    number: number;
    fault?: CheckFault;
    /** How the author's own answer fails it. Null where it passes. */
    failure?: Verdict | null;
    onchange: (values: TypedCheck) => void;
    onremove: () => void;
  }
  let { row, number, fault, failure, onchange, onremove }: Props = $props();

  const { kind, typed } = $derived(row);
  const isQuestion = $derived(kind === 'choice' || kind === 'words');
  let showsMore = $state(false);
  // A box must not go from under the hand that has just emptied it.
  let used = $state.raw<TypedCheck>({});
  const keys = $derived(keysOf({ ...row, typed: { ...used, ...typed } }, showsMore));

  function change(values: TypedCheck): void {
    used = { ...used, ...values };
    onchange(values.choices ? withChoices(typed, values.choices) : values);
  }
</script>

{#snippet ticks(key: 'uses' | 'answer', legend: string, options: [string, string][])}
  {@const ticked = typed[key] ?? []}
  <fieldset class="field ticks">
    <legend>{legend}</legend>
    {#each options as [option, label], at (at)}
      <label class="choice">
        <input
          type="checkbox"
          checked={ticked.includes(option)}
          onchange={({ currentTarget: { checked } }) =>
            change({
              [key]: checked ? [...ticked, option] : ticked.filter((each) => each !== option),
            })}
        />
        {label}
      </label>
    {:else}
      <p class="help">{t('Write the choices first.')}</p>
    {/each}
  </fieldset>
{/snippet}

<fieldset class="check-row">
  <legend>{number}. {say(KINDS[kind].name)}</legend>
  <div class="check-fields">
    {#each keys as key (key)}
      {#if key === 'uses'}
        {@render ticks(
          key,
          say(FIELDS.uses.label),
          CONSTRUCTS.map((each) => [each, say(CONSTRUCT_NAMES[each])]),
        )}
      {:else if key === 'answer' && kind === 'choice'}
        {@render ticks(
          key,
          t('Tick each right one'),
          (typed.choices ?? []).map((each) => [each, each]),
        )}
      {:else if key === 'teacher' && isQuestion}
        <label class="choice">
          <input
            type="checkbox"
            checked={Boolean(typed.teacher)}
            onchange={({ currentTarget: { checked } }) =>
              change({ teacher: checked ? t('Is the answer right?') : '' })}
          />
          {t('I will mark the answer')}
        </label>
      {:else}
        <CheckField
          {key}
          label={KINDS[kind].labels?.[key]}
          value={typed[key]}
          onchange={(value) => change({ [key]: value })}
        />
      {/if}
    {/each}
  </div>
  <div role="status">
    {#if fault}
      <p class="check-mistake">{say(fault.message)}</p>
    {:else if failure}
      <div class="check-mistake">
        <p>
          <strong>{t('Your own answer fails this check, so it is not used.')}</strong>
          <Sentence of={failure.summary} />
        </p>
        {#each failure.troubles ?? [] as trouble, at (at)}<p>{say(trouble.message)}</p>{/each}
        {#if failure.evidence}<pre>{say(failure.evidence.yours.text)}</pre>{/if}
      </div>
    {:else if failure === null && !isQuestion && kind !== 'teacher'}
      <p class="help">✓ {t('Your own answer passes this check.')}</p>
    {/if}
  </div>
  <p class="check-tools">
    {#if KINDS[kind].more.length > 0}
      <button class="link" aria-expanded={showsMore} onclick={() => (showsMore = !showsMore)}>
        {t('More options')}
      </button>
    {/if}
    <button class="link" onclick={onremove}>{t('Remove this check')}</button>
  </p>
</fieldset>
