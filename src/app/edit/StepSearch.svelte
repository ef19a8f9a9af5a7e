<script lang="ts">
  import { getAbortSignal } from 'svelte';
  import { toProblem, type Problem } from '../../base/errors.ts';
  import { t } from '../../messages/messages.ts';
  import { runJob } from '../engine-client/engine-client.ts';
  import Alert from '../ui/Alert.svelte';
  import { markPage } from '../ui/mark-page.ts';
  import type { Editing } from './editing.svelte.ts';
  import type { OutlineView } from './outline-view.svelte.ts';

  let { editing, view }: { editing: Editing; view: OutlineView } = $props();
  const id = $props.id();

  const MOST_SUGGESTED = 1000;
  let paths = $state.raw<string[]>([]);
  let problem = $state.raw<Problem | null>(null);

  $effect(() => {
    void editing.changes;
    const query = view.query.trim();
    const signal = getAbortSignal();
    problem = null;
    if (!query) {
      view.found = null;
      return;
    }
    runJob((port) => editing.session.search(query, port), signal).then(
      (keys) => {
        if (!signal.aborted) view.found = new Set(keys);
      },
      (error) => {
        if (!signal.aborted) problem = toProblem(error);
      },
    );
  });

  /** Loads paths to suggest. Errors are ignored, since the search itself will report them. */
  async function suggestPaths(): Promise<void> {
    const { signal } = new AbortController();
    paths = await runJob((port) => editing.session.changedPaths(port), signal).catch(() => []);
  }

  function chooseAll(event: SubmitEvent): void {
    event.preventDefault();
    if (view.found?.size) editing.selected = view.rows.map(({ key }) => key);
  }
</script>

<form class="draft-search" {@attach markPage('has-draft-search')} onsubmit={chooseAll}>
  <label for={id}>{t('Search')}</label>
  <input
    dir="auto"
    {id}
    type="search"
    list="{id}-paths"
    placeholder={t('Words, or a file')}
    autocomplete="off"
    bind:value={() => view.query, (query) => (view.query = query)}
    onfocus={suggestPaths}
  />
  <datalist id="{id}-paths">
    {#each paths.slice(0, MOST_SUGGESTED) as path (path)}<option value={path}></option>{/each}
  </datalist>
  {#if view.found}<button disabled={view.found.size === 0}>{t('Choose all')}</button>{/if}
</form>
{#if problem}
  <Alert {problem} />
{:else if view.found}
  <p class="help" role="status">
    {t('Found {n, plural, one {# step} other {# steps}}.', { n: view.found.size })}
  </p>
{/if}
