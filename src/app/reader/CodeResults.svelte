<script lang="ts">
  import { t } from '../../messages/messages.ts';
  import type { CodeHit } from '../../outline/search.ts';
  import { shownTitle } from '../../render/tutorial.ts';
  import type { ReaderState } from './reader-state.svelte.ts';

  interface Props {
    reader: ReaderState;
    text: string;
    hits: readonly CodeHit[];
  }
  let { reader, text, hits }: Props = $props();

  const PAGE = 100;
  let limit = $state(PAGE);
</script>

<ol>
  {#each hits.slice(0, limit) as { number, path, isAdded }, index (index)}
    {@const entry = reader.entry(number)}
    <li>
      <a href="#{number}" onclick={() => (reader.pointing = { number, path, text, isAdded })}>
        {#if entry?.label}<span class="number">{entry.label}</span>{/if}
        <span dir="auto">
          {shownTitle(entry?.title)}
          <small>
            {isAdded ? t('Added in {path}', { path }) : t('Removed from {path}', { path })}
          </small>
        </span>
      </a>
    </li>
  {/each}
</ol>
{#if hits.length > limit}
  <button class="link" onclick={() => (limit += PAGE)}>
    {t('Show more ({n} left)', { n: hits.length - limit })}
  </button>
{/if}
