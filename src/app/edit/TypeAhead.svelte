<!-- Takes the keys from the moment that a step is added until its Title box is there. -->
<script lang="ts">
  import { t } from '../../messages/messages.ts';
  import type { Editing } from './editing.svelte.ts';

  let { editing }: { editing: Editing } = $props();

  let opener: Element | null = null;

  function takeFocus(box: HTMLElement): void {
    if (editing.stepsOnTheirWay === 0 || document.activeElement === box) return;
    opener = document.activeElement;
    box.focus({ preventScroll: true });
  }

  /** If no step was added, no Title box takes the focus. */
  function giveFocusBack(box: HTMLElement): () => void {
    return () => {
      const isLost = [box, document.body].some((each) => each === document.activeElement);
      if (isLost && opener instanceof HTMLElement) opener.focus();
    };
  }
</script>

{#if editing.stepsOnTheirWay > 0 || editing.toBeNamed}
  <textarea
    class="unseen"
    aria-label={t('Name the new one')}
    tabindex="-1"
    bind:value={editing.typedAhead}
    {@attach takeFocus}
    {@attach giveFocusBack}></textarea>
{/if}
