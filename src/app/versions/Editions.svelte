<script lang="ts">
  import type { Remote } from 'comlink';
  import type { EditionComparison, VersionsSession } from '../../engine/versions-session.ts';
  import { message, t } from '../../messages/messages.ts';
  import type { EditionGroup } from '../../outline/editions.ts';
  import { Task } from '../engine-client/task.svelte.ts';
  import { router } from '../routing/router.svelte.ts';
  import Choice from '../ui/Choice.svelte';
  import TaskStatus from '../ui/TaskStatus.svelte';
  import { describeDifference, summariseDifferences } from './edition-summary.ts';

  let { versions, groups }: { versions: Remote<VersionsSession>; groups: EditionGroup[] } =
    $props();

  const comparing = new Task();
  let stem = $derived(groups[0]?.stem ?? '');
  const names = $derived(
    groups.find((group) => group.stem === stem)?.editions.map(({ revision }) => revision) ?? [],
  );
  let newer = $derived(names[0] ?? '');
  let older = $derived(names[1] ?? '');
  let comparison = $state.raw<EditionComparison | null>(null);
  /** Another edition opens in the reader, with its own structure. */
  const AFRESH = { view: '', structure: '', range: '' };

  function compare(): void {
    comparison = null;
    void comparing.run(message('Comparing the editions'), async (ask) => {
      comparison = await ask((port) => versions.compareEditions(older, newer, port));
      return summariseDifferences(comparison.differences);
    });
  }
</script>

<section class="card" aria-labelledby="editions-title">
  <h3 id="editions-title">{t('Editions')}</h3>
  <p>
    {t('This tutorial has versions of its own, newest first:')}
    {#each names.slice(0, 30) as to, index (to)}
      {index ? ', ' : ''}<a href={router.href({ ...AFRESH, from: '', to })} onclick={router.follow}>
        {to}
      </a>
    {/each}
  </p>
  <div class="fields">
    {#if groups.length > 1}<Choice
        label={t('Names starting with')}
        options={groups.map((group) => group.stem)}
        bind:value={stem}
      />{/if}
    <Choice label={t('Older edition')} options={names} bind:value={older} />
    <Choice label={t('Newer edition')} options={names} bind:value={newer} />
  </div>
  <button disabled={older === newer || comparing.isRunning} onclick={compare}>
    {t('Compare editions')}
  </button>
  <TaskStatus task={comparing} />
  {#if comparison}
    <ul>
      {#each comparison.differences.slice(0, 1000) as { kind, title, number, aspects } (kind + number)}
        <li>
          <span class="badge">{describeDifference({ kind, aspects })}</span>
          <a
            href={router.href(
              { ...AFRESH, ...(kind === 'removed' ? comparison.older : comparison.newer) },
              `#${number}`,
            )}
            onclick={router.follow}
          >
            {number}
            {title}
          </a>
        </li>
      {/each}
    </ul>
  {/if}
</section>

<style>
  ul {
    padding: 0;
    list-style: none;
  }
  li {
    padding-block: var(--space-1);
  }
</style>
