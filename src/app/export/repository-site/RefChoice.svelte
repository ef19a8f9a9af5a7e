<script lang="ts">
  import { untrack } from 'svelte';
  import { count } from '../../../base/words.ts';
  import {
    frontRef,
    keyOf,
    tickedRefs,
    type OfferedRef,
    type RefOffer,
    type Ticks,
  } from '../../../publish/repository-site/ref-choice.ts';
  import { Task } from '../../engine-client/task.svelte.ts';
  import Alert from '../../ui/Alert.svelte';
  import type { OpenTutorial } from '../../workspace/open-tutorial.ts';

  interface Props {
    tutorial: OpenTutorial;
    id: string;
    /** Given when the site has several repositories. */
    name?: string;
    ticks: Ticks;
  }
  let { tutorial, id, name, ticks = $bindable() }: Props = $props();

  const AT_FIRST = 300;
  const listing = new Task();
  let offer = $state.raw<RefOffer | null>(null);
  let showsAll = $state(false);
  const refs = $derived(offer?.refs ?? []);
  const ticked = $derived(offer ? tickedRefs(offer, ticks) : []);
  const tickedKeys = $derived(new Set(ticked.map(keyOf)));
  const front = $derived(offer && frontRef(offer, ticked));
  const ordered = $derived(refs.toSorted((a, b) => rankOf(a) - rankOf(b)));
  const shown = $derived(showsAll ? ordered : ordered.slice(0, AT_FIRST));

  $effect(() => {
    void tutorial;
    untrack(list);
    return () => listing.reset();
  });

  /** A long list must not hide what is being read, nor what is not pushed. */
  function rankOf({ revision, isPushed }: OfferedRef): number {
    if (revision === offer?.revision) return 0;
    return isPushed ? 2 : 1;
  }

  function list({ all = false } = {}): void {
    void listing.run('Listing the branches', async (ask) => {
      const session = await tutorial.session.repositorySite();
      offer = await ask((port) => session.refs(id, port, { all }));
    });
  }

  function tick(chosen: readonly OfferedRef[], isTicked: boolean): void {
    ticks = { ...ticks, ...Object.fromEntries(chosen.map((ref) => [keyOf(ref), isTicked])) };
  }
</script>

<fieldset class="choices">
  <legend>Branches and tags{name ? ` of ${name}` : ''}</legend>
  {#if listing.problem}<Alert problem={listing.problem} />{/if}
  <div class="refs" hidden={refs.length === 0}>
    {#each shown as ref, index (keyOf(ref))}
      {@const note = `${id}-${index}-note`}
      <div>
        <label class="choice">
          <input
            type="checkbox"
            aria-describedby={note}
            bind:checked={() => tickedKeys.has(keyOf(ref)), (value) => tick([ref], value)}
          />
          <code>{ref.name}</code>
        </label>
        <span id={note} class={['help', { unpushed: !ref.isPushed }]}>
          {ref.kind}{ref.isPushed ? '' : ', not pushed'}
        </span>
      </div>
    {/each}
  </div>
  {#if offer?.hasUnlisted}
    <p class="help">
      Only one page of this repository is here. Its other branches and tags go in too, unless you
      untick them.
      <button class="link" disabled={listing.isRunning} onclick={() => list({ all: true })}>
        {listing.isRunning ? 'Downloading…' : 'Download and list them'}
      </button>
    </p>
  {/if}
  {#if offer && refs.length > 0}
    <p class="help">
      {ticked.length} of {refs.length} ticked. Each goes in with all its history.
      {#if offer.hasGuessedTags}
        Git does not record which tags were pushed, so check those.
      {/if}
      {#if front && front.revision !== offer.revision && refs.some(({ revision }) => revision === offer?.revision)}
        The site opens on <code>{front.name}</code>.
      {/if}
    </p>
  {/if}
  {#if refs.length > 1}
    <p class="bulk">
      {#if shown.length < refs.length}
        <button class="link" onclick={() => (showsAll = true)}>
          Show {count(refs.length - shown.length, 'more', 'more')}
        </button>
      {/if}
      <button class="link" onclick={() => tick(refs, true)}>Tick all</button>
      <button class="link" onclick={() => tick(refs, false)}>Untick all</button>
    </p>
  {/if}
</fieldset>

<style>
  fieldset {
    min-width: 0;
  }
  .refs {
    max-height: 13.5rem;
    margin: var(--space-1) 0;
    padding: var(--space-1) var(--space-3);
    overflow-y: auto;
    border: 1px solid var(--line);
    border-radius: var(--radius);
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
