<script lang="ts">
  import type { GraphCell, PreviewRow } from '../../engine/rewrite-session.ts';
  import { shortId } from '../../git/short-id.ts';
  import { graphPath, LANE_WIDTH, lanesNeeded, laneX, ROW_HEIGHT } from './graph-path.ts';

  let {
    rows,
    sought,
    after,
  }: { rows: PreviewRow[]; sought: { row: number } | null; after: string } = $props();

  const lanes = $derived({
    before: lanesNeeded(rows.map((row) => row.before)),
    after: lanesNeeded(rows.map((row) => row.after)),
  });

  function show(row: HTMLElement): void {
    row.scrollIntoView({ block: 'center' });
  }
</script>

{#snippet commit(cell: GraphCell | null, width: number)}
  <td>
    {#if cell}
      <div class="commit">
        <svg width={width * LANE_WIDTH} height={ROW_HEIGHT} aria-hidden="true">
          <path d={graphPath(cell)} />
          <circle
            class={{ merge: cell.up.length > 1 }}
            cx={laneX(cell.lane)}
            cy={ROW_HEIGHT / 2}
            r="3.5"
          />
        </svg>
        <span class={{ section: cell.up.length > 1 }} title={cell.title}>{cell.title}</span>
        <code>{shortId(cell.id)}</code>
      </div>
    {/if}
  </td>
{/snippet}

<!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard has to reach it) -->
<div class="frame" role="region" aria-label="Both histories, oldest commit first" tabindex="0">
  <table>
    <thead><tr><th scope="col">Now</th><th scope="col">{after}</th></tr></thead>
    <tbody>
      {#each rows as row, index (index)}
        <tr class={{ faulty: row.faults.length > 0 }} {@attach sought?.row === index && show}>
          {@render commit(row.before, lanes.before)}
          {@render commit(row.after, lanes.after)}
        </tr>
        {#each row.faults as { message } (message)}
          <tr class="faulty"><td colspan="2" class="fault">↑ {message}</td></tr>
        {/each}
      {/each}
    </tbody>
  </table>
</div>

<style>
  .frame {
    max-height: 32rem;
    margin-top: var(--space-3);
    overflow-y: auto;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    container-type: inline-size;
  }
  table {
    width: 100%;
    border-collapse: collapse;
    font-size: 0.8125rem;
    table-layout: fixed;
  }
  th {
    position: sticky;
    top: 0;
    padding: var(--space-2);
    background: var(--wash);
    text-align: start;
  }
  td {
    padding: 0 var(--space-2);
  }
  td + td {
    border-inline-start: 1px solid var(--line);
  }
  .commit {
    display: flex;
    gap: var(--space-2);
    align-items: center;
    white-space: nowrap;
  }
  .commit span {
    flex: 1;
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .section {
    font-weight: 600;
  }
  code {
    color: var(--faint);
  }
  svg {
    flex: none;
    fill: none;
    stroke: var(--accent);
    stroke-width: 1.5;
  }
  circle {
    fill: var(--accent);
  }
  .merge {
    fill: var(--sheet);
  }
  .faulty {
    background: var(--danger-wash);
  }
  .fault {
    padding-bottom: var(--space-1);
    color: var(--danger);
  }
  @container (width < 36rem) {
    code {
      display: none;
    }
  }
</style>
