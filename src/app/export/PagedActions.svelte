<script lang="ts">
  import { formatSize } from '../../base/words.ts';
  import { message, t } from '../../messages/messages.ts';
  import type { Task } from '../engine-client/task.svelte.ts';
  import { saveFile } from '../ui/save-file.ts';
  import PrintView from './PrintView.svelte';

  interface Props {
    /** The caller shows this task's status. */
    task: Task;
    title: string;
    labels: { epub: string; print: string };
    epub: (port: MessagePort) => Promise<Blob>;
    printed: (port: MessagePort) => Promise<string[]>;
    /** Says what went into the EPUB, once it is written. */
    contents: () => string;
    disabled?: boolean;
  }
  let { task, title, labels, epub, printed, contents, disabled = false }: Props = $props();
  let pages = $state.raw<string[] | null>(null);

  function download(): void {
    void task.run(message('Writing the EPUB'), async (ask) => {
      const file = await ask(epub);
      const name = saveFile(file, title, 'epub');
      return t('Saved {name} ({size}). {contents}', {
        name,
        size: formatSize(file.size),
        contents: contents(),
      });
    });
  }
</script>

<button disabled={disabled || task.isRunning} onclick={download}>{labels.epub}</button>
<button
  disabled={disabled || task.isRunning}
  onclick={() =>
    task.run(message('Laying out the pages'), async (ask) => (pages = await ask(printed)))}
>
  {labels.print}
</button>
{#if pages}<PrintView {pages} {title} onclose={() => (pages = null)} />{/if}
