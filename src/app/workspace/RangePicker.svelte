<script lang="ts">
  import { getAbortSignal, untrack } from 'svelte';
  import { SvelteMap } from 'svelte/reactivity';
  import type { Range } from '../../git/forge/page-range.ts';
  import type { NamedRef } from '../../git/refs.ts';
  import { say, t } from '../../messages/messages.ts';
  import { editionGroups } from '../../outline/editions.ts';
  import type { Structure } from '../../outline/outline.ts';
  import type { RefSummary } from '../../outline/ref-summary.ts';
  import { router } from '../routing/router.svelte.ts';
  import Field from '../ui/Field.svelte';
  import type { OpenRepository } from './open-tutorial.ts';
  import { STRUCTURES } from './structures.ts';
  import { summariseRefs } from './summaries.ts';

  interface Props {
    session: OpenRepository['session'];
    refs: NamedRef[];
    range: Range & { structure?: Structure };
    onchoose: () => void;
    oncancel?: () => void;
  }
  let { session, refs, range, onchoose, oncancel }: Props = $props();

  const PAGE = 30;
  const id = $props.id();

  let from = $derived(range.from);
  let to = $derived(range.to);
  let structure = $derived.by(() => {
    // Keep 'branches' selected, since that structure is not detected once To is filled in.
    if (range.structure === 'branches') return 'branches';
    return router.address.structure in STRUCTURES ? router.address.structure : '';
  });
  let filter = $state('');
  let limit = $state(PAGE);
  const matching = $derived(
    refs.filter(({ name }) => name.toLowerCase().includes(filter.trim().toLowerCase())),
  );
  const newest = $derived(
    editionGroups(refs)
      .slice(0, 1)
      .flatMap(({ editions }) => editions.slice(0, 1)),
  );
  const shown = $derived(
    [...new Set([...newest.filter((ref) => matching.includes(ref)), ...matching])].slice(0, limit),
  );
  const summaries = new SvelteMap<string, RefSummary | null>();

  $effect(() => {
    const unknown = shown.filter(({ revision }) => !untrack(() => summaries.has(revision)));
    const request = { refs: unknown, from: range.from, signal: getAbortSignal() };
    void summariseRefs(session, request, (ref, summary) => summaries.set(ref.revision, summary));
  });

  function choose(change: Range & { structure: string }): void {
    router.go(
      router.href({
        ...change,
        range: change.structure === 'releases' ? router.address.range : '',
      }),
    );
    onchoose();
  }

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    choose({ from: from.trim(), to: to.trim(), structure });
  }
</script>

{#if refs.length > 10}<Field
    label={t('Find a branch or tag')}
    type="search"
    bind:value={filter}
  />{/if}
<ul aria-label={t('Branches and tags')}>
  {#each shown as { kind, name, revision } (revision)}
    {@const summary = summaries.get(revision)}
    <li>
      <button
        aria-current={revision === range.to ? 'true' : undefined}
        onclick={() => choose({ from: summary?.from ?? '', to: revision, structure: '' })}
      >
        <span class="name">
          {name}
          <span class="badge">
            {revision === newest[0]?.revision
              ? t('newest edition')
              : t('{kind, select, branch {branch} tag {tag} other {{kind}}}', { kind })}
          </span>
        </span>
        <span class="holds">
          {#if summary?.from}
            {t('{size} after {start}', { size: summary.size, start: summary.from.slice(0, 24) })}
          {:else if summary}
            {say(summary.size)}
          {:else}
            {summary === null ? t('cannot be read whole') : t('counting…')}
          {/if}
        </span>
      </button>
    </li>
  {:else}
    <li class="help">{t('No branch or tag has that in its name.')}</li>
  {/each}
  {#if matching.length > limit}
    <li>
      <button onclick={() => (limit += PAGE)}>
        {t('Show more ({n} left)', { n: matching.length - limit })}
      </button>
    </li>
  {/if}
</ul>

<form onsubmit={submit}>
  <div class="fields">
    <Field
      label={t('From')}
      list={id}
      bind:value={from}
      placeholder={t('the very beginning')}
      help={t('The tutorial starts just after this.')}
    />
    <Field
      label={t('To')}
      list={id}
      bind:value={to}
      placeholder={t('the default branch')}
      help={t('A branch, tag or commit id.')}
    />
  </div>
  <datalist {id}>
    {#each refs.slice(0, 1000) as { revision } (revision)}<option value={revision}></option>{/each}
  </datalist>
  <div class="field">
    <label for="{id}-structure">{t('Structure')}</label>
    <select id="{id}-structure" bind:value={structure}>
      <option value="">{t('Find out by itself')}</option>
      {#each Object.entries(STRUCTURES) as [value, { label }] (value)}<option {value}>
          {say(label)}
        </option>{/each}
    </select>
  </div>
  <div class="actions">
    <button class="primary">{t('Show this range')}</button>
    {#if oncancel}<button type="button" onclick={oncancel}>{t('Close')}</button>{/if}
  </div>
</form>

<style>
  ul {
    max-height: 36vh;
    margin: 0 0 var(--space-4);
    padding: var(--space-1);
    overflow-y: auto;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    list-style: none;
  }
  li button {
    display: flex;
    flex-wrap: wrap;
    gap: 0 var(--space-3);
    justify-content: space-between;
    width: 100%;
    border: 0;
    background: none;
    text-align: start;
  }
  li button:hover {
    background: var(--wash);
  }
  li button[aria-current] {
    background: var(--accent-wash);
  }
  .holds {
    color: var(--faint);
    font-weight: 400;
  }
</style>
