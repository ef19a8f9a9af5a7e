<script lang="ts">
  import type { Row } from '../../exercise/marking/sheet.ts';
  import { t } from '../../messages/messages.ts';
  import Dialog from '../ui/Dialog.svelte';

  interface Props {
    rows: readonly Row[];
    onremove: () => void;
    onclose: () => void;
  }
  let { rows, onremove, onclose }: Props = $props();
</script>

<Dialog
  title={t('Remove the hand-ins of {n, plural, =1 {{name}} other {these # learners}}?', {
    n: rows.length,
    name: rows[0]?.label ?? '',
  })}
  {onclose}
>
  <p>{t('Your marks and comments on them go too. To keep those, use Download marks first.')}</p>
  <div class="actions">
    <button onclick={onclose}>{t('Keep them')}</button>
    <button onclick={onremove}>{t('Remove')}</button>
  </div>
</Dialog>
