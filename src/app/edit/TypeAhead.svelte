<!-- A hidden box that collects what is typed between adding a step and its Title box appearing. -->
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

  /** Restores the focus when this box goes, in case adding the step failed and no Title box took it. */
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
