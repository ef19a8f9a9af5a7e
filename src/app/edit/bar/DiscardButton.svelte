<script lang="ts">
  import { message, t } from '../../../messages/messages.ts';
  import { Task } from '../../engine-client/task.svelte.ts';
  import Dialog from '../../ui/Dialog.svelte';
  import TaskStatus from '../../ui/TaskStatus.svelte';
  import { draftHost } from '../../workspace/drafts.svelte.ts';
  import type { Editing } from '../editing.svelte.ts';

  let { editing, warning }: { editing: Editing; warning: string } = $props();

  const host = draftHost();
  const discarding = new Task();
  const { undo, redo } = $derived(editing.state);
  const hasDraft = $derived(
    host.standing !== 'unedited' || undo.length > 0 || Boolean(redo) || editing.typing,
  );
  let isAsking = $state(false);

  function close(): void {
    isAsking = false;
    discarding.problem = null;
  }

  async function discard(): Promise<void> {
    // Forget refused text too, or it would be applied to the next draft.
    editing.typed.forget(editing.typed.all);
    await host.discard();
  }
</script>

<button class="link" disabled={!hasDraft} onclick={() => (isAsking = true)}>
  {t('Discard the draft')}
</button>

{#if isAsking}
  <Dialog title={t('Discard this draft?')} onclose={close}>
    <p>{warning} {t('This cannot be undone.')}</p>
    <div class="actions">
      <button onclick={close}>{t('Keep it')}</button>
      <button
        disabled={discarding.isRunning}
        onclick={() => discarding.run(message('Discarding'), discard)}
      >
        {t('Discard for good')}
      </button>
    </div>
    <TaskStatus task={discarding} />
  </Dialog>
{/if}
