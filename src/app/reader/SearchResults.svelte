<script lang="ts">
  import { toProblem } from '../../base/errors.ts';
  import { t } from '../../messages/messages.ts';
  import { MOST_HITS } from '../../outline/search.ts';
  import type { TutorialSource } from '../../render/tutorial.ts';
  import Alert from '../ui/Alert.svelte';

  interface Props {
    source: TutorialSource;
    query: string;
    /** A solution's text may hold its answer. */
    hidesSolutions: boolean;
  }
  let { source, query, hidesSolutions }: Props = $props();

  const hidden = $derived(
    new Set(
      source.contents
        .filter((each) => hidesSolutions && each.isSolution)
        .map(({ number }) => number),
    ),
  );
</script>

<nav class="contents" aria-label={t('Search results')}>
  {#await source.search(query)}
    <p class="help patient" role="status">{t('Searching…')}</p>
  {:then found}
    {@const hits = found.filter(({ number }) => !hidden.has(number))}
    <p class="help" role="status">
      {#if hits.length === 0}
        {t('No step has that. Try fewer words.')}
      {:else if found.length === MOST_HITS}
        {t('The first {n, plural, one {# step} other {# steps}}', { n: hits.length })}
      {:else}
        {t('Found {n, plural, one {# step} other {# steps}}', { n: hits.length })}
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
