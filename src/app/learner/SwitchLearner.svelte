<!-- Whose work is shown, and the way to someone else's. -->
<script lang="ts">
  import { t } from '../../messages/messages.ts';
  import Dialog from '../ui/Dialog.svelte';
  import Lazy from '../ui/Lazy.svelte';
  import ChooseLearner from './ChooseLearner.svelte';
  import { learners } from './learners.svelte.ts';

  let isOpen = $state(false);
  let isRemoving = $state(false);

  async function open(): Promise<void> {
    await learners.lookAtWork();
    isOpen = true;
  }
</script>

<div class="whose">
  <strong dir="auto" aria-live="polite">
    {learners.label || (learners.all.length > 1 ? t('No name yet') : '')}
  </strong>
  <button class="quiet" aria-haspopup="dialog" onclick={open}>{t('Switch learner')}</button>
</div>
{#if isOpen}
  <Dialog title={t('Who is here?')} onclose={() => (isOpen = false)}>
    <ChooseLearner ondone={() => (isOpen = false)} />
    <p class="dialog-choices">
      <button onclick={() => (isOpen = false)}>{t('Cancel')}</button>
      {#if learners.known.includes(learners.current)}
        <button class="quiet" aria-haspopup="dialog" onclick={() => (isRemoving = true)}>
          {t('Remove me from this computer')}
        </button>
      {/if}
    </p>
    {#if isRemoving}
      <Lazy load={() => import('./RemoveLearner.svelte')}>
        {#snippet children(RemoveLearner)}<RemoveLearner
            onclose={() => (isRemoving = false)}
          />{/snippet}
      </Lazy>
    {/if}
  </Dialog>
{/if}
