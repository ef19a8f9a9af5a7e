<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { WayOut } from '../../library/page/kept-back.ts';
  import { t } from '../../messages/messages.ts';
  import { isTicked, keyOf, type Offered } from '../../publish/outgoing/offer.ts';
  import { tick, ticksOf } from './ticks.ts';

  interface Props {
    /** The repository's id in the library. */
    id: string;
    way: WayOut;
    items: Offered[];
    /** What is being read. */
    revision?: string;
    /** Said below the list. */
    children?: Snippet;
  }
  let { id, way, items, revision, children }: Props = $props();

  const AT_FIRST = 300;
  const UNSCROLLED = 10;
  const listId = $props.id();
  let showsAll = $state(false);
  const ticks = $derived(ticksOf(id, way));
  const ordered = $derived(items.toSorted((a, b) => rankOf(a) - rankOf(b)));
  const shown = $derived(showsAll ? ordered : ordered.slice(0, AT_FIRST));

  /**
   * Sorts what matters to the top of a long list: what is being read, what is not pushed, and the
   * files that go in.
   */
  function rankOf(item: Offered): number {
    if (item.kind === 'file' || item.kind === 'quotation') return item.isOnByDefault ? 1 : 2;
    if (item.revision === revision) return 0;
    return item.isPushed ? 2 : 1;
  }

  function isPrivate(item: Offered): boolean {
    if (item.kind === 'file') return false;
    return item.kind === 'quotation' ? !item.isOnByDefault : !item.isPushed;
  }

  function standingOf(item: Offered): string {
    if (item.kind === 'file') return item.isOnByDefault ? t('used') : t('not used');
    if (item.kind === 'quotation') {
      if (item.isElsewhere) return t('another repository');
      return item.isOnByDefault ? t('pushed') : t('may be private');
    }
    const { kind, isPushed, isUnsure, isElsewhere } = item;
    const what = kind === 'tag' ? t('tag') : t('branch');
    if (isPushed) return what;
    if (isElsewhere) return t('{what}, only on another remote', { what });
    return isUnsure ? t('{what}, perhaps not pushed', { what }) : t('{what}, not pushed', { what });
  }
</script>

<div class={['items', { 'is-long': items.length > UNSCROLLED }]} hidden={items.length === 0}>
  {#each shown as item, index (keyOf(item))}
    {@const note = `${listId}-${index}`}
    <div>
      <label class="choice">
        <input
          type="checkbox"
          aria-describedby={note}
          bind:checked={() => isTicked(item, ticks), (value) => tick(id, way, [keyOf(item)], value)}
        />
        <code>{item.name}</code>
      </label>
      <span id={note} dir="auto" class={['help', { unpushed: isPrivate(item) }]}>
        {standingOf(item)}
      </span>
    </div>
  {/each}
</div>
{@render children?.()}
{#if items.length > 1}
  <p class="bulk">
    {#if shown.length < items.length}
      <button class="link" onclick={() => (showsAll = true)}>
        {t('Show {n, number} more', { n: items.length - shown.length })}
      </button>
    {/if}
    <button class="link" onclick={() => tick(id, way, items.map(keyOf), true)}>
      {t('Tick all')}
    </button>
    <button class="link" onclick={() => tick(id, way, items.map(keyOf), false)}>
      {t('Untick all')}
    </button>
  </p>
{/if}

<style>
  .items {
    margin: var(--space-1) 0;
    padding: var(--space-1) var(--space-3);
    border: 1px solid var(--line);
    border-radius: var(--radius);
  }
  .is-long {
    max-height: 18rem;
    overflow-y: auto;
  }
  .items > div + div {
    border-top: 1px solid var(--line);
  }
  .items > div {
    display: flex;
    gap: var(--space-3);
    align-items: center;
    justify-content: space-between;
  }
  .items .help {
    flex: none;
    max-width: 35%;
    margin: 0;
    text-align: end;
  }
  .choice {
    margin: var(--space-1) 0;
    font-weight: 400;
    overflow-wrap: anywhere;
  }
  .unpushed {
    font-weight: 600;
  }
  .bulk {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-4);
    margin: 0;
  }
</style>
