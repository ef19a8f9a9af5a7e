<script lang="ts">
  import { untrack } from 'svelte';
  import { t } from '../../../messages/messages.ts';
  import { frontRef, ticked, type Offer } from '../../../publish/outgoing/offer.ts';
  import { Task } from '../../engine-client/task.svelte.ts';
  import Alert from '../../ui/Alert.svelte';
  import type { OpenTutorial } from '../../workspace/open-tutorial.ts';
  import TickList from '../TickList.svelte';
  import { ticksOf } from '../ticks.ts';

  interface Props {
    tutorial: OpenTutorial;
    id: string;
    /** Given when the site has several repositories. */
    name?: string;
  }
  let { tutorial, id, name }: Props = $props();

  const listing = new Task();
  let offer = $state.raw<Offer | null>(null);
  const refs = $derived(offer?.refs ?? []);
  const chosen = $derived(ticked(refs, ticksOf(id, 'site')));
  const front = $derived(offer && frontRef(offer, chosen));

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
  <TickList {id} way="site" items={refs} revision={offer?.revision}>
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
        {chosen.length} of {refs.length} ticked. Each goes in with all its files and all its history.
        {#if !front && offer.files.length > 0}
          {t(
            'With none ticked, the site holds the lessons alone, without the files that stay out.',
          )}
        {/if}
        {#if refs.some(({ isUnsure }) => isUnsure)}
          Git does not record which tags were pushed, so an imported one waits for your tick.
        {/if}
        {#if front && front.revision !== offer.revision && refs.some(({ revision }) => revision === offer?.revision)}
          The site opens on <code>{front.name}</code>.
        {/if}
      </p>
    {/if}
  </TickList>
</fieldset>

<style>
  fieldset {
    min-width: 0;
  }
</style>
