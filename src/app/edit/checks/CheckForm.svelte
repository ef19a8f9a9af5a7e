<!-- The step's checks as a form. Each change is written into the prose at once. -->
<script lang="ts">
  import { getAbortSignal, onDestroy, tick, untrack } from 'svelte';
  import { say, t } from '../../../messages/messages.ts';
  import type { CheckFault, TypedCheck } from '../../../outline/checks.ts';
  import Alert from '../../ui/Alert.svelte';
  import { markPage } from '../../ui/mark-page.ts';
  import type { Editing } from '../editing.svelte.ts';
  import { CheckList, type Kind } from './check-list.ts';
  import CheckRow from './CheckRow.svelte';
  import { KINDS } from './fields.ts';
  import { OwnAnswer } from './own-answer.svelte.ts';

  interface Props {
    editing: Editing;
    key: string;
    prose: string;
    faults: readonly CheckFault[];
    ontype: (prose: string) => void;
  }
  let { editing, key, prose, faults, ontype }: Props = $props();

  const PAUSE_MS = 700;
  const own = untrack(() => new OwnAnswer(editing, key));
  let list = $state.raw(untrack(() => new CheckList(prose)));
  let rows = $derived(list.rows);
  let form: HTMLElement;
  let adders = $state<HTMLElement>();
  let suggested = $state<number | null>(null);
  const places = $derived(rows && list.placesIn(prose));
  const tried = $derived(own.tried?.prose === prose ? own.tried : null);

  // Prose, Undo or another tab may have changed the block.
  $effect.pre(() => {
    if (list.isOf(prose)) return;
    list = new CheckList(prose);
    suggested = null;
  });

  $effect(() => {
    void editing.changes;
    const text = prose;
    const signal = getAbortSignal();
    const timer = setTimeout(() => own.rehearse(text, signal), PAUSE_MS);
    return () => clearTimeout(timer);
  });

  onDestroy(() => own.close());

  function write(change: () => void): void {
    change();
    rows = list.rows;
    const written = list.writtenInto(prose);
    if (written !== prose) ontype(written);
  }

  async function add(kind: Kind): Promise<void> {
    write(() => list.add({}, kind));
    await tick();
    form.querySelector<HTMLElement>('.check-row:last-of-type :is(input, textarea)')?.focus();
  }

  function remove(at: number): void {
    write(() => list.remove(at));
    adders?.querySelector('button')?.focus();
  }

  async function suggest(): Promise<void> {
    suggested = null;
    const found = await own.suggest();
    if (!found || !list.isReadable) return;
    const fresh = found.filter((check) => !list.has(check));
    write(() => fresh.forEach((check: TypedCheck) => list.add(check)));
    suggested = fresh.length;
  }

  function faultAt(at: number): CheckFault | undefined {
    const place = places[at];
    return faults.find(({ line }) => place && line >= place.from && line < place.to);
  }
</script>

<div
  class="check-form"
  role="form"
  aria-label={t('What counts as right')}
  bind:this={form}
  {@attach markPage('has-check-form')}
>
  {#if !list.isReadable}
    <p class="help">{t('Mend the block in Prose first. Then its checks are shown here.')}</p>
  {:else}
    {#if rows.length === 0}
      <p class="help">
        {t(
          'With nothing here, Check compares what a learner’s code does with what yours does. Add a check to say yourself what counts. Learners do not see this list.',
        )}
      </p>
    {/if}
    {#each rows as row, at (at)}
      {@const place = places[at]}
      <CheckRow
        {row}
        number={at + 1}
        fault={faultAt(at)}
        failure={tried && place ? (tried.failures.get(place.from) ?? null) : undefined}
        onchange={(values) => write(() => list.change(at, values))}
        onremove={() => remove(at)}
      />
    {/each}
    <div role="status">
      {#if tried?.passesUntouched}
        <p class="check-mistake">
          {t(
            'The code that a learner starts with already passes these checks. Add one for what this step brings.',
          )}
        </p>
      {/if}
      {#if own.isSuggesting}
        <p class="help">{t('Trying your code…')}</p>
      {:else if suggested !== null}
        <p class="help">
          {t(
            '{n, plural, =0 {Your code gave nothing new to suggest.} one {One check was added. It asks for your very words, so keep only those that matter.} other {# checks were added. They ask for your very words, so keep only those that matter.}}',
            { n: suggested },
          )}
        </p>
      {/if}
    </div>
    {#if own.problem}<Alert problem={own.problem} />{/if}
    <div class="check-adders" role="group" aria-labelledby="add-check" bind:this={adders}>
      <p id="add-check">{t('Add a check')}</p>
      <button class="primary" disabled={own.isSuggesting} onclick={suggest}>
        {t('Suggest from my code')}
      </button>
      {#each Object.entries(KINDS) as [kind, { name }] (kind)}
        <button onclick={() => add(kind as Kind)}>{say(name)}</button>
      {/each}
    </div>
  {/if}
  <div class="check-frame" inert {@attach (holder) => own.runIn(holder)}></div>
</div>
