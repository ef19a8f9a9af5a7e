<script lang="ts">
  import type { Remote } from 'comlink';
  import { count, formatNumber } from '../../base/words.ts';
  import type { PlanSummary, Rewrite, RewriteSession } from '../../engine/rewrite-session.ts';
  import { shortId } from '../../git/short-id.ts';
  import GraphTable from './GraphTable.svelte';

  interface Props {
    session: Remote<RewriteSession>;
    rewrite: Rewrite;
    label: string;
    plan: PlanSummary;
  }
  let { session, rewrite, label, plan }: Props = $props();

  const PAGE = 100;
  let start = $state(0);
  let sought = $state<{ row: number } | null>(null);
  const end = $derived(Math.min(start + PAGE, plan.rows));

  function seek(row: number): void {
    start = row - (row % PAGE);
    sought = { row: row - start };
  }

  function turn(by: number): void {
    start += by * PAGE;
    sought = null;
  }
</script>

{#if plan.faults.length > 0}
  <div class="alert" role={plan.blockers > 0 ? 'alert' : undefined}>
    <p>
      <strong>
        {plan.blockers > 0
          ? `${label} cannot run: this range has ${count(plan.blockers, 'fault')}.`
          : 'Worth knowing first:'}
      </strong>
    </p>
    <ul>
      {#each plan.faults as { commit, title, message, row } (commit + message)}
        <li>
          <button class="link" onclick={() => seek(row)}>
            <code>{shortId(commit)}</code>
            {title}
          </button>
          {message}
        </li>
      {/each}
    </ul>
    {#if plan.blockers > plan.faults.length}<p>The others are marked in the graph below.</p>{/if}
  </div>
{/if}
{#if plan.blockers === 0}
  <p class="help">
    {#if plan.changed === 0}
      Nothing would change: the history is in this form already.
    {:else}
      New ids: {count(plan.changed, 'commit')}. Unchanged: {formatNumber(plan.kept)}.
      {#if plan.lostSignatures > 0}
        <strong>
          {count(
            plan.lostSignatures,
            'commit loses its signature',
            'commits lose their signatures',
          )}.
        </strong>
      {:else}
        No signature is lost.
      {/if}
    {/if}
  </p>
{/if}

{#await session.rows(rewrite, start, end) then rows}
  <GraphTable {rows} {sought} after="After {label}" />
{/await}
{#if plan.rows > PAGE}
  <div class="actions">
    <button disabled={start === 0} onclick={() => turn(-1)}>Earlier commits</button>
    <button disabled={end === plan.rows} onclick={() => turn(1)}>Later commits</button>
    <span class="help">{start + 1} to {end} of {formatNumber(plan.rows)}</span>
  </div>
{/if}

<style>
  ul {
    margin: 0;
    padding-inline-start: var(--space-4);
    font-size: 0.9375rem;
  }
  li button {
    margin: 0;
    text-align: start;
  }
</style>
