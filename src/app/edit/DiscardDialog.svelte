<script lang="ts">
  import { Task } from '../engine-client/task.svelte.ts';
  import Dialog from '../ui/Dialog.svelte';
  import TaskStatus from '../ui/TaskStatus.svelte';

  interface Props {
    isLesson: boolean;
    discard: () => Promise<void>;
    onclose: () => void;
  }
  let { isLesson, discard, onclose }: Props = $props();

  const discarding = new Task();
</script>

<Dialog title="Discard this draft?" {onclose}>
  <p>
    {isLesson
      ? 'All that you have written in this lesson will be deleted, and it goes back to how it began.'
      : 'Your edits will be deleted. A branch that you saved them as stays.'}
    This cannot be undone.
  </p>
  <div class="actions">
    <button onclick={onclose}>Keep it</button>
    <button disabled={discarding.isRunning} onclick={() => discarding.run('Discarding', discard)}>
      Discard for good
    </button>
  </div>
  <TaskStatus task={discarding} />
</Dialog>
