<script lang="ts">
  import type { Snippet } from 'svelte';
  import { count } from '../../base/words.ts';
  import { keyOf, type OfferedRef } from '../../publish/repository-site/ref-choice.ts';
  import { tick, ticksOf, type WayOut } from './ref-ticks.svelte.ts';

  interface Props {
    /** The repository's, in the library. */
    id: string;
    way: WayOut;
    refs: OfferedRef[];
    /** What is being read. */
    revision?: string;
    /** Said below the list. */
    children?: Snippet;
  }
  let { id, way, refs, revision, children }: Props = $props();

  const AT_FIRST = 300;
  const UNSCROLLED = 10;
  const listId = $props.id();
  let showsAll = $state(false);
  const ticks = $derived(ticksOf(id, way));
  const ordered = $derived(refs.toSorted((a, b) => rankOf(a) - rankOf(b)));
  const shown = $derived(showsAll ? ordered : ordered.slice(0, AT_FIRST));

  /** A long list must not hide what is being read, nor what is not pushed. */
  function rankOf(ref: OfferedRef): number {
    if (ref.revision === revision) return 0;
    return ref.isPushed ? 2 : 1;
  }

  function standingOf({ kind, isPushed, isUnsure, isElsewhere }: OfferedRef): string {
    if (isPushed) return kind;
    if (isElsewhere) return `${kind}, only on another remote`;
    return isUnsure ? `${kind}, perhaps not pushed` : `${kind}, not pushed`;
  }
</script>

<div class={['refs', { 'is-long': refs.length > UNSCROLLED }]} hidden={refs.length === 0}>
  {#each shown as ref, index (keyOf(ref))}
    {@const note = `${listId}-${index}`}
    <div>
      <label class="choice">
        <input
          type="checkbox"
          aria-describedby={note}
          bind:checked={
            () => ticks[keyOf(ref)] ?? ref.isOnByDefault,
            (value) => tick(id, way, [keyOf(ref)], value)
          }
        />
        <code>{ref.name}</code>
      </label>
      <span id={note} class={['help', { unpushed: !ref.isPushed }]}>{standingOf(ref)}</span>
    </div>
  {/each}
</div>
{@render children?.()}
{#if refs.length > 1}
  <p class="bulk">
    {#if shown.length < refs.length}
      <button class="link" onclick={() => (showsAll = true)}>
        Show {count(refs.length - shown.length, 'more', 'more')}
      </button>
    {/if}
    <button class="link" onclick={() => tick(id, way, refs.map(keyOf), true)}>Tick all</button>
    <button class="link" onclick={() => tick(id, way, refs.map(keyOf), false)}>Untick all</button>
  </p>
{/if}

<style>
  .refs {
    margin: var(--space-1) 0;
    padding: var(--space-1) var(--space-3);
    border: 1px solid var(--line);
    border-radius: var(--radius);
  }
  .is-long {
    max-height: 18rem;
    overflow-y: auto;
  }
  .refs > div + div {
    border-top: 1px solid var(--line);
  }
  .refs > div {
    display: flex;
    gap: var(--space-3);
    align-items: center;
    justify-content: space-between;
  }
  .refs .help {
    flex: none;
    max-width: 35%;
    margin: 0;
    text-align: right;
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
