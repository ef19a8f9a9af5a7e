<script lang="ts">
  import type { GivenFile } from '../../library/import/given-files.ts';
  import { t } from '../../messages/messages.ts';
  import { chosenFiles, droppedFiles } from '../start/dropped-files.ts';

  let { onadd }: { onadd: (files: GivenFile[] | Promise<GivenFile[]>) => void } = $props();
  let isHovering = $state(false);

  function choose({ currentTarget: input }: Event & { currentTarget: HTMLInputElement }): void {
    if (input.files?.length) onadd(chosenFiles(input.files));
    input.value = '';
  }

  function hover(event: DragEvent): void {
    isHovering = event.dataTransfer?.types.includes('Files') ?? false;
    if (isHovering) event.preventDefault();
  }

  function drop(event: DragEvent): void {
    isHovering = false;
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    onadd(droppedFiles(event.dataTransfer));
  }
</script>

<svelte:window ondragover={hover} ondragleave={() => (isHovering = false)} ondrop={drop} />

<div class={['add-hand-ins', { isHovering }]}>
  <span class="help">{t('Drop hand-ins, a folder or a zip here.')}</span>
  <label class="button file-choice">
    {t('Import')}<input type="file" multiple onchange={choose} />
  </label>
  <label class="button file-choice">
    {t('Choose a folder')}<input type="file" webkitdirectory onchange={choose} />
  </label>
</div>
