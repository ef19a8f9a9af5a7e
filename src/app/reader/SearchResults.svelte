<script lang="ts">
  import { toProblem } from '../../base/errors.ts';
  import { count } from '../../base/words.ts';
  import { MOST_HITS } from '../../outline/search.ts';
  import type { TutorialSource } from '../../render/tutorial.ts';
  import Alert from '../ui/Alert.svelte';

  let { source, query }: { source: TutorialSource; query: string } = $props();
</script>

<nav class="contents" aria-label="Search results">
  {#await source.search(query)}
    <p class="help patient" role="status">Searching…</p>
  {:then hits}
    <p class="help" role="status">
      {#if hits.length === 0}
        No step has that. Try fewer words.
      {:else}
        {hits.length === MOST_HITS ? 'The first' : 'Found'} {count(hits.length, 'step')}
      {/if}
    </p>
    <ol>
      {#each hits as { number, label, title, excerpt } (number)}
        <li>
          <a href="#{number}">
            {#if label}<span class="number">{label}</span>{/if}
            <span dir="auto">{title} <small>{excerpt}</small></span>
          </a>
        </li>
      {/each}
    </ol>
  {:catch error}
    <Alert problem={toProblem(error)} />
  {/await}
</nav>
