<script lang="ts">
  import { t } from '../../messages/messages.ts';
  import { FileIntake, type TakeFiles } from '../start/file-intake.svelte.ts';

  let { onadd }: { onadd: TakeFiles } = $props();
  const intake = new FileIntake((files) => onadd(files));
</script>

<svelte:window ondragover={intake.hover} ondragleave={intake.leave} ondrop={intake.drop} />

<div class={['add-hand-ins', { isHovering: intake.isHovering }]}>
  <span class="help">{t('Drop hand-ins, a folder or a zip here.')}</span>
  <label class="button file-choice">
    {t('Import')}<input type="file" multiple onchange={intake.choose} />
  </label>
  <label class="button file-choice">
    {t('Choose a folder')}<input type="file" webkitdirectory onchange={intake.choose} />
  </label>
</div>
