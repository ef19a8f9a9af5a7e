<script lang="ts">
  import { t } from '../../../messages/messages.ts';
  import type { Editing } from '../editing.svelte.ts';

  interface Props {
    editing: Editing;
    isPrimary?: boolean;
    /** Called once the draft is fit to be saved. */
    onready: () => void;
  }
  let { editing, isPrimary = false, onready }: Props = $props();

  async function offerToSave(): Promise<void> {
    await editing.settled();
    // What was typed last may have led to a conflict, or been refused.
    if (!editing.conflict && !editing.typing) onready();
  }
</script>

<button class={{ primary: isPrimary }} disabled={Boolean(editing.conflict)} onclick={offerToSave}>
  {t('Save as a branch')}
</button>
