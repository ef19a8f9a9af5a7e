<!-- Where the browser clears a site that is not visited: what would be lost, and a way to keep it. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { LESSON_START } from '../../library/repo-address.ts';
  import type { Unpushed } from '../../library/unpushed-work.ts';
  import { message, say, t } from '../../messages/messages.ts';
  import { engine } from '../engine-client/engine-client.ts';
  import { Task } from '../engine-client/task.svelte.ts';
  import TaskStatus from '../ui/TaskStatus.svelte';
  import { whenItForgets, forgetsAfterAWeek } from './safari.ts';
  import { saveCopy } from './save-copy.ts';

  interface Props {
    id: string;
    name: string;
    /** It looks again whenever this changes. */
    changes?: unknown;
    /** The range in the editor, which is offered from the start so that nothing shifts while typing. */
    editing?: { to: string; from: string };
  }
  let { id, name, changes, editing }: Props = $props();

  const looking = new Task();
  const saving = new Task();
  let stored = $state.raw<Unpushed[]>([]);
  const unpushed = $derived(
    editing ? [{ to: editing.to, from: editing.from, isDraft: true }] : stored,
  );

  function look(): void {
    void looking.run(message('Looking for unpushed work'), async (ask) => {
      stored = await ask((port) => engine().listUnpushed(id, port));
    });
  }

  $effect(() => {
    void changes;
    if (forgetsAfterAWeek() && !editing) untrack(look);
  });

  function labelOf({ to, isDraft }: Unpushed): string {
    if (!isDraft) return t('Keep a copy of {branch}', { branch: to });
    if (to === LESSON_START) return t('Keep a copy of the lesson');
    return t('Keep a copy of the draft of {branch}', { branch: to });
  }

  function fileTitle({ to, isDraft }: Unpushed): string {
    if (!isDraft) return `${name} ${to}`;
    return to === LESSON_START ? name : t('{name} draft', { name });
  }
</script>

{#if forgetsAfterAWeek() && unpushed.length > 0}
  <div class="notice">
    {say(whenItForgets())}
    {#each unpushed as work (work)}
      <button
        class="link"
        disabled={saving.isRunning}
        onclick={() => saveCopy(saving, id, work, fileTitle(work))}
      >
        {labelOf(work)}
      </button>
    {/each}
    <TaskStatus task={saving} />
  </div>
{/if}

<style>
  button {
    text-align: start;
    margin-inline-end: var(--space-3);
  }
</style>
