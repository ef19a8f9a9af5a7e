<script lang="ts">
  import { getAbortSignal, untrack } from 'svelte';
  import type { Exercise } from '../../exercise/exercise.ts';
  import { list, t } from '../../messages/messages.ts';
  import type { Snapshots } from '../../render/tutorial.ts';
  import PackageRequest from '../result/packages/PackageRequest.svelte';
  import { Goal } from './goal.svelte.ts';

  /** `exercise` is null while there is nothing to show. */
  let { snapshots, exercise }: { snapshots: Snapshots; exercise: Exercise | null } = $props();

  const goal = untrack(() => new Goal(snapshots));
  const { shown } = $derived(goal);
  const showsPage = $derived(shown?.kind === 'page' && goal.page.packages.state === 'idle');

  $effect(() => {
    const wanted = exercise;
    const signal = getAbortSignal();
    untrack(() => void goal.show(wanted, signal));
  });
</script>

<details class={['goal', { 'is-page': showsPage }]} open hidden={!exercise}>
  <summary>{t('What it should do')}</summary>
  {#if !shown}
    <p class="help patient">{t('Getting it ready…')}</p>
  {:else if shown.kind === 'output'}
    {#if shown.hasInput}<p class="help">{t('An example, with answers typed in:')}</p>{/if}
    <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
    <div class="example" tabindex="0">
      {#if shown.picture}<img src={shown.picture} alt={t('The finished drawing')} />{/if}
      {#if shown.text}<pre>{shown.text}</pre>{/if}
    </div>
  {:else if shown.kind === 'tests'}
    <p class="help">{t('These tests should pass:')}</p>
    <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
    <ul class="example" tabindex="0">
      {#each shown.names as name, index (index)}<li>{name}</li>{/each}
    </ul>
  {:else if shown.kind === 'files'}
    <p class="help">
      {t('There is nothing to show for this step. Its changes are in {paths}.', {
        paths: list(shown.paths),
      })}
    </p>
  {/if}
  <PackageRequest loader={goal.page.packages} />
  <div
    class={showsPage ? 'finished-page' : 'check-frame'}
    inert={!showsPage}
    {@attach goal.page.attach}
  ></div>
</details>
<div class="check-frame" inert {@attach goal.attach}></div>
