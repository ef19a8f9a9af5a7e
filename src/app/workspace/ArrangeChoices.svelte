<script lang="ts">
  import { t } from '../../messages/messages.ts';
  import type { Arranger, ArrangingPart } from './arranger.svelte.ts';

  let { arranger }: { arranger: Arranger } = $props();
</script>

{#snippet choice(part: ArrangingPart, label: string)}
  <label class="choice mode-choice">
    <input
      type="checkbox"
      bind:checked={() => arranger.has(part), (isWanted) => arranger.choose(part, isWanted)}
      {@attach (box) => {
        if (arranger.changed !== part) return;
        arranger.changed = null;
        box.focus({ preventScroll: true });
      }}
    />
    {label}
  </label>
{/snippet}

{#if arranger.isOffered}
  {@render choice('sections', t('Suggest sections'))}
  {@render choice('housekeeping', t('Fold housekeeping away'))}
{/if}
