<script lang="ts">
  import { formatDay } from '../../base/words.ts';
  import type { TimelineEntry } from '../../engine/versions-session.ts';
  import { t } from '../../messages/messages.ts';
  import { groupBySeries, listedEntries, PAGE_SIZE, togglePick } from './timeline.ts';

  interface Props {
    entries: TimelineEntry[];
    /** Null when no range is typed. */
    matching: string[] | null;
    picked: string[];
  }
  let { entries, matching, picked = $bindable() }: Props = $props();

  let limit = $state(PAGE_SIZE);
  const matched = $derived(new Set(matching));
  const listed = $derived(listedEntries(entries, matching));
  const groups = $derived(groupBySeries(listed.slice(0, limit)));
</script>

<ol class="timeline" aria-label={t('Versions, oldest first')}>
  {#each groups as group (group.entries[0]?.name)}
    <li>
      <strong>{group.series}</strong>
      <div>
        {#each group.entries as { name, time, isPreRelease } (name)}
          <button
            class={{ isPreRelease, lit: matched.has(name) }}
            aria-pressed={picked.includes(name)}
            onclick={() => (picked = togglePick(picked, name))}
          >
            <span>{matched.has(name) ? '✓ ' : ''}{name}</span>
            <small>
              {isPreRelease ? `${t('pre-release')} · ` : ''}{formatDay(time)}
            </small>
          </button>
        {/each}
      </div>
    </li>
  {/each}
</ol>
{#if listed.length > limit}<button onclick={() => (limit += PAGE_SIZE)}>
    {t('Show later versions ({n, number} left)', { n: listed.length - limit })}
  </button>{/if}

<style>
  .timeline {
    margin-block: var(--space-3) 0;
    margin-inline: var(--space-1) 0;
    padding: 0;
    list-style: none;
  }
  li {
    position: relative;
    display: grid;
    grid-template-columns: 3.5rem 1fr;
    padding-block: var(--space-1);
    padding-inline: var(--space-4) 0;
    border-inline-start: 2px solid var(--line);
  }
  li::before {
    position: absolute;
    top: 1.1rem;
    inset-inline-start: -6px;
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
