<script lang="ts">
  import { untrack } from 'svelte';
  import {
    frontRef,
    tickedRefs,
    type RefOffer,
  } from '../../../publish/repository-site/ref-choice.ts';
  import { Task } from '../../engine-client/task.svelte.ts';
  import Alert from '../../ui/Alert.svelte';
  import type { OpenTutorial } from '../../workspace/open-tutorial.ts';
  import { ticksOf } from '../ref-ticks.svelte.ts';
  import RefTicks from '../RefTicks.svelte';

  interface Props {
    tutorial: OpenTutorial;
    id: string;
    /** Given when the site has several repositories. */
    name?: string;
  }
  let { tutorial, id, name }: Props = $props();

  const listing = new Task();
  let offer = $state.raw<RefOffer | null>(null);
  const refs = $derived(offer?.refs ?? []);
  const ticked = $derived(offer ? tickedRefs(offer, ticksOf(id, 'site')) : []);
  const front = $derived(offer && frontRef(offer, ticked));

  $effect(() => {
    void tutorial;
    untrack(list);
    return () => listing.reset();
  });

  function list({ all = false } = {}): void {
    void listing.run('Listing the branches', async (ask) => {
      const session = await tutorial.session.repositorySite();
      offer = await ask((port) => session.refs(id, port, { all }));
    });
  }
</script>

<fieldset class="choices">
  <legend>Branches and tags{name ? ` of ${name}` : ''}</legend>
  {#if listing.problem}<Alert problem={listing.problem} />{/if}
  <RefTicks {id} way="site" {refs} revision={offer?.revision}>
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
  </RefTicks>
</fieldset>

<style>
  fieldset {
    min-width: 0;
  }
</style>
