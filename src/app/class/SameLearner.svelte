<!-- A learner who begins afresh on another computer gets a second row, and only their teacher can tell. -->
<script lang="ts">
  import type { Row } from '../../exercise/marking/sheet.ts';
  import { t } from '../../messages/messages.ts';
  import type { Marking } from './marking.svelte.ts';

  interface Props {
    row: Row;
    others: readonly Row[];
    marking: Marking;
    ondone: () => void;
  }
  let { row, others, marking, ondone }: Props = $props();
  const id = $props.id();

  let chosen = $state('');
  const same = $derived(others.find(({ learner }) => learner.id === chosen));

  function merge(): void {
    if (same) void marking.merge(same, row);
    ondone();
  }

  function part(): void {
    void marking.part(row);
    ondone();
  }
</script>

{#if row.ids.length > 1}
  <p>
    {t('You made this one row out of {n, number}.', { n: row.ids.length })}
    <button onclick={part}>{t('Part them again')}</button>
  </p>
{/if}
{#if others.length > 0}
  <div class="field">
    <label for={id}>{t('The same learner as')}</label>
    <div class="choose">
      <select {id} aria-describedby="{id}-help" bind:value={chosen}>
        <option value="">{t('Nobody else')}</option>
        {#each others as { learner, label } (learner.id)}
          <option value={learner.id}>{label}</option>
        {/each}
      </select>
      <button disabled={!same} onclick={merge}>{t('Make one row')}</button>
    </div>
    <p id="{id}-help" class="help">
      {t(
        'For someone who began afresh on another computer. For each step, their later code counts.',
      )}
    </p>
  </div>
{/if}

<style>
  .field {
    margin-bottom: var(--space-4);
  }
  .choose {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-2);
  }
  select {
    flex: 1 1 10rem;
    width: auto;
    min-width: 0;
  }
</style>
