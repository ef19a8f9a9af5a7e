<!-- Code from before work was kept by tutorial, whose step is in no tutorial that was opened since. -->
<script lang="ts">
  import { deleteUnclaimed, unclaimedWork } from '../../library/page/migrate-work.ts';
  import { t } from '../../messages/messages.ts';
  import WrittenFiles from '../learner/WrittenFiles.svelte';

  type Unclaimed = Awaited<ReturnType<typeof unclaimedWork>>[number];
  let work = $state.raw<Unclaimed[]>([]);

  async function look(): Promise<void> {
    work = await unclaimedWork().catch(() => []);
  }
  void look();

  async function remove({ key }: Unclaimed): Promise<void> {
    if (!confirm(t('Delete this code for good?'))) return;
    await deleteUnclaimed(key);
    await look();
  }
</script>

{#if work.length > 0}
  <details class="set-aside">
    <summary>
      {t(
        'Your code for {n, plural, one {# step} other {# steps}}, from before Treering was updated',
        {
          n: work.length,
        },
      )}
    </summary>
    <p class="help">
      {t('It goes back to its step when you open its lesson. Until then, it is kept here.')}
    </p>
    {#each work as piece (piece.key.join())}
      <section class="kept-work">
        <WrittenFiles edits={piece.edits} />
        <button class="quiet" onclick={() => remove(piece)}>{t('Delete')}</button>
      </section>
    {/each}
  </details>
{/if}
