<script lang="ts">
  import type { Problem } from '../../base/errors.ts';
  import { t } from '../../messages/messages.ts';

  interface Props {
    problem: Problem;
    /** Tries again, with leave to overwrite this very tip and no other. */
    retry: (tip: string) => void;
    dismiss: () => void;
  }
  let { problem, retry, dismiss }: Props = $props();
  const tip = $derived(problem.detail?.tip);
</script>

{#if tip}
  <button type="button" onclick={() => retry(tip)}>
    {problem.code === 'needs-force' ? t('Force it') : t('Replace it')}
  </button>
  <button type="button" onclick={dismiss}>{t('Leave it')}</button>
{/if}
