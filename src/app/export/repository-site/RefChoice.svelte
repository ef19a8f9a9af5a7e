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

  const AT_FIRST = 12;
  const listing = new Task();
  let offer = $state.raw<RefOffer | null>(null);
  let showsAll = $state(false);
  const refs = $derived(offer?.refs ?? []);
  const ticked = $derived(offer ? tickedRefs(offer, ticks) : []);
  const tickedKeys = $derived(new Set(ticked.map(keyOf)));
  const front = $derived(offer && frontRef(offer, ticked));
  /** Those that are not pushed come first, so that a long list does not hide them. */
  const ordered = $derived(refs.toSorted((a, b) => Number(a.isPushed) - Number(b.isPushed)));
  const shown = $derived(showsAll ? ordered : ordered.slice(0, AT_FIRST));

  $effect(() => {
    void tutorial;
    untrack(list);
    return () => listing.reset();
  });

  function list(): void {
    void listing.run('Listing the branches', async (ask) => {
      const session = await tutorial.session.repositorySite();
      offer = await ask((port) => session.refs(id, port));
    });
  }

  function tick(chosen: readonly OfferedRef[], isTicked: boolean): void {
    ticks = { ...ticks, ...Object.fromEntries(chosen.map((ref) => [keyOf(ref), isTicked])) };
  }
</script>

<fieldset class="choices">
  <legend>Branches and tags{name ? ` of ${name}` : ''}</legend>
  {#if listing.problem}<Alert problem={listing.problem} />{/if}
  <div class="refs">
    {#each shown as ref (keyOf(ref))}
      {@const note = `${id}-${refs.indexOf(ref)}-note`}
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
  {#if offer}
    <p class="help">
      {ticked.length} of {refs.length} ticked. Each goes in with all its history.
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
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(16rem, 100%), 1fr));
    column-gap: var(--space-4);
    overflow-wrap: anywhere;
  }
  .choice {
    margin-right: var(--space-1);
    font-weight: 400;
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
