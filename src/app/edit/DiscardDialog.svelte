<script lang="ts">
  import { Task } from '../engine-client/task.svelte.ts';
  import Dialog from '../ui/Dialog.svelte';
  import TaskStatus from '../ui/TaskStatus.svelte';
  import type { DraftHost } from '../workspace/drafts.svelte.ts';

  let { host, onclose }: { host: DraftHost; onclose: () => void } = $props();

  const discarding = new Task();
</script>

<Dialog title="Discard this draft?" {onclose}>
  <p>
    {host.isLesson
      ? 'All that you have written in this lesson will be deleted, and it goes back to how it began.'
      : 'Your edits will be deleted. A branch that you saved them as stays.'}
    This cannot be undone.
  </p>
  <div class="actions">
    <button onclick={onclose}>Keep it</button>
    <button
      disabled={discarding.isRunning}
      onclick={() => discarding.run('Discarding', () => host.discard())}
    >
      Discard it
    </button>
  </div>
  <TaskStatus task={discarding} />
</Dialog>
