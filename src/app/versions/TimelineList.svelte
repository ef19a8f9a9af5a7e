<script lang="ts">
  import { formatDay } from '../../base/words.ts';
  import type { TimelineEntry } from '../../engine/versions-session.ts';

  interface Props {
    entries: TimelineEntry[];
    /** Null when no range is typed. */
    matching: string[] | null;
    picked: string[];
  }
  let { entries, matching, picked = $bindable() }: Props = $props();

  const PAGE = 300;

  let limit = $state(PAGE);
  const lit = $derived(new Set(matching));
  // In a long list, the matches could all lie beyond the first page.
  const listed = $derived(
    matching && entries.length > PAGE ? entries.filter(({ name }) => lit.has(name)) : entries,
  );
  const groups = $derived.by(() => {
    const runs: TimelineEntry[][] = [];
    for (const entry of listed.slice(0, limit)) {
      if (runs.at(-1)?.[0]?.series === entry.series) runs.at(-1)?.push(entry);
      else runs.push([entry]);
    }
    return runs;
  });

  function pick(name: string): void {
    picked = picked.includes(name)
      ? picked.filter((each) => each !== name)
      : [...picked.slice(-1), name];
  }
</script>

<ol class="timeline" aria-label="Versions, oldest first">
  {#each groups as group (group[0]?.name)}
    <li>
      <strong>{group[0]?.series}</strong>
      <div>
        {#each group as { name, time, isPreRelease } (name)}
          <button
            class={{ isPreRelease, lit: lit.has(name) }}
            aria-pressed={picked.includes(name)}
            onclick={() => pick(name)}
          >
            <span>{lit.has(name) ? '✓ ' : ''}{name}</span>
            <small>
              {isPreRelease ? 'pre-release · ' : ''}{formatDay(time)}
            </small>
          </button>
        {/each}
      </div>
    </li>
  {/each}
</ol>
{#if listed.length > limit}<button onclick={() => (limit += PAGE)}>
    Show later versions ({listed.length - limit} left)
  </button>{/if}

<style>
  .timeline {
    margin: var(--space-3) 0 0 var(--space-1);
    padding: 0;
    list-style: none;
  }
  li {
    position: relative;
    display: grid;
    grid-template-columns: 3.5rem 1fr;
    padding: var(--space-1) 0 var(--space-1) var(--space-4);
    border-left: 2px solid var(--line);
  }
  li::before {
    position: absolute;
    top: 1.1rem;
    left: -6px;
    width: 10px;
    height: 10px;
    border-radius: 50%;
    background: var(--accent);
    content: '';
  }
  strong {
    padding-top: 0.45rem;
  }
  li div {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-1);
  }
  li button {
    flex-direction: column;
    gap: 0;
    align-items: start;
    padding: 0.15rem var(--space-2);
    border-color: var(--line);
    line-height: 1.3;
  }
  small {
    font-size: 0.72rem;
    font-weight: 400;
  }
  li .isPreRelease {
    border: 1px dashed var(--edge);
  }
  li .lit,
  li .lit:hover:enabled {
    background: var(--accent);
    color: var(--on-accent);
  }
  li [aria-pressed='true'] {
    box-shadow: 0 0 0 2px var(--ink);
  }
</style>
