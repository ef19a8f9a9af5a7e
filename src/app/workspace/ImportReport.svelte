<script lang="ts" module>
  import type { Imported } from '../../engine/importing.ts';

  /** Of the latest import. It is shown until it is dismissed, or the page is left. */
  export const lastImport: { imported: Imported | null } = $state({ imported: null });
</script>

<script lang="ts">
  import { forgetPlacesOfRemoved } from '../../library/page/places.ts';
  import { readRecord } from '../../library/records.ts';
  import { message, say, t, type Message } from '../../messages/messages.ts';
  import { engine } from '../engine-client/engine-client.ts';
  import { Task } from '../engine-client/task.svelte.ts';
  import { lastRead } from '../routing/places.ts';
  import { router } from '../routing/router.svelte.ts';
  import TaskStatus from '../ui/TaskStatus.svelte';

  /** `id` is the open entry's, and `onjoined` reads it again. */
  let { id, onjoined }: { id: string; onjoined: () => void } = $props();

  const EARLIER = {
    replaced: message(
      'This is a new edition, and has taken the place of the earlier one. Your code and ticks are where they were.',
    ),
    kept: message(
      'The edition that was here has something that this one lacks, so both are kept. They share your code and ticks.',
    ),
  };
  const NAMESAKE = message(
    'Another lesson here has this name, but other steps. If this is its new edition, let it take that one’s place, so that learners keep their work.',
  );
  const { imported } = $derived(lastImport);
  const joining = new Task();

  function sentencesOn({ report, earlier, namesake }: Imported): Message[] {
    const sentences = [...report];
    if (earlier) sentences.unshift(EARLIER[earlier]);
    if (namesake) sentences.push(NAMESAKE);
    return sentences;
  }

  function join(repo: string, namesake: string): void {
    void joining.run(message('Replacing the earlier edition'), async (ask) => {
      const record = await readRecord(namesake);
      if (record) await ask((port) => engine().takeAsEdition(id, lastRead(record), port));
      await forgetPlacesOfRemoved([{ id: namesake }]);
      const earlier = (await readRecord(namesake)) ? 'kept' : 'replaced';
      lastImport.imported = { repo, report: [], earlier };
      onjoined();
    });
  }
</script>

{#if imported?.repo === router.address.repo}
  {@const { repo, namesake } = imported}
  {@const sentences = sentencesOn(imported)}
  {#if sentences.length > 0}
    <div class="notice">
      <span role="status">{sentences.map(say).join(' ')}</span>
      {#if namesake}
        <button class="link" disabled={joining.isRunning} onclick={() => join(repo, namesake)}>
          {t('Replace the earlier edition')}
        </button>
      {/if}
      <button class="link" onclick={() => (lastImport.imported = null)}>{t('Dismiss')}</button>
      <TaskStatus task={joining} />
    </div>
  {/if}
{/if}

<style>
  button {
    margin-inline-end: var(--space-3);
  }
</style>
