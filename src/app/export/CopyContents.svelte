<!-- What Download a copy would hold. It is worked out only when asked for, since a draft keeps changing. -->
<script lang="ts">
  import { refsMessage } from '../../git/describe-refs.ts';
  import type { Unpushed } from '../../library/unpushed-work.ts';
  import { message, t } from '../../messages/messages.ts';
  import type { Offer } from '../../publish/outgoing/offer.ts';
  import { engine, surroundings } from '../engine-client/engine-client.ts';
  import { Task } from '../engine-client/task.svelte.ts';
  import { identity } from '../settings/settings.svelte.ts';
  import Dialog from '../ui/Dialog.svelte';
  import TaskStatus from '../ui/TaskStatus.svelte';
  import OfferTicks from './OfferTicks.svelte';

  let { id, work }: { id: string; work: Unpushed } = $props();

  const looking = new Task();
  let isOpen = $state(false);
  let offer = $state.raw<Offer | null>(null);

  function open(): void {
    isOpen = true;
    offer = null;
    void looking.run(message('Looking at the steps'), async (ask) => {
      const setting = { ...surroundings(), author: identity() };
      offer = await ask((port) => engine().offerCopy(id, { ...work }, setting, port));
    });
  }

  function close(): void {
    isOpen = false;
    looking.reset();
  }
</script>

<button class="link" onclick={open}>{t('What a copy holds')}</button>
{#if isOpen}
  <Dialog title={t('What a copy holds')} onclose={close}>
    <TaskStatus task={looking} />
    {#if offer}
      {#if work.isDraft}
        <p>{t('The steps as they stand in the editor, and none that you dropped.')}</p>
      {:else}
        <p>{t('It holds {refs}, with all the history.', { refs: refsMessage(offer.fixed) })}</p>
      {/if}
      <OfferTicks {id} way="copy" {offer} />
    {/if}
    <div class="actions"><button onclick={close}>{t('Close')}</button></div>
  </Dialog>
{/if}
