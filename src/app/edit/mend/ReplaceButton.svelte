<script lang="ts">
  import { t } from '../../../messages/messages.ts';
  import type { Editing } from '../editing.svelte.ts';
  import ReplaceDialog from './ReplaceDialog.svelte';

  let { editing, step }: { editing: Editing; step: string } = $props();

  let isReplacing = $state(false);
</script>

<button class="replace-opener" onclick={() => (isReplacing = true)}>
  {t('Replace from here on')}
</button>
{#if isReplacing}<ReplaceDialog {editing} {step} onclose={() => (isReplacing = false)} />{/if}
