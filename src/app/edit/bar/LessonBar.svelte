<!--
  The editor's toolbar for a lesson that was begun without git, and so has no source to catch up
  with.
-->
<script lang="ts">
  import { t } from '../../../messages/messages.ts';
  import { giveHref } from '../../classroom/give-address.ts';
  import { router } from '../../routing/router.svelte.ts';
  import { draftHost } from '../../workspace/drafts.svelte.ts';
  import HealthBar from '../health/HealthBar.svelte';
  import SaveDialog from '../save/SaveDialog.svelte';
  import type { BarProps } from './bar-props.ts';
  import CopyButton from './CopyButton.svelte';
  import DiscardButton from './DiscardButton.svelte';
  import LessonName from './LessonName.svelte';
  import SaveButton from './SaveButton.svelte';
  import UndoButtons from './UndoButtons.svelte';

  let { editing, info, range, refresh }: BarProps = $props();

  const host = draftHost();
  let isSaving = $state(false);

  const saved = $derived.by(() => {
    const isRefused = editing.typed.all.some(({ problem }) => problem);
    if (!info.isStored || isRefused || editing.hasGitTools) return '';
    return editing.typing ? t('Saving…') : t('Saved on this device');
  });

  /**
   * Waits for the last keystrokes to be stored before leaving, since the class gets the stored
   * lesson.
   */
  async function give(event: MouseEvent & { currentTarget: HTMLAnchorElement }): Promise<void> {
    if (!editing.typing) return router.follow(event);
    event.preventDefault();
    await editing.settled();
    // If some text was refused, stay here, where the reason is shown.
    if (!editing.typing) router.go(giveHref());
  }
</script>

<div class="draft-bar">
  <div class="lesson">
    <LessonName name={info.title} rename={host.rename} />
    <span class="help saved">{saved}</span>
    <span class="hand-over">
      {#if editing.hasGitTools}<SaveButton {editing} onready={() => (isSaving = true)} />{/if}
      <button
        aria-pressed={editing.hasGitTools}
        onclick={() => (editing.hasGitTools = !editing.hasGitTools)}
      >
        {t('Git tools')}
      </button>
      <a class="button primary" href={giveHref()} onclick={give}>{t('Give it to a class')}</a>
    </span>
  </div>
  <UndoButtons {editing} isStored={info.isStored} />
  <DiscardButton
    {editing}
    warning={t(
      'All that you have written in this lesson will be deleted, and it goes back to how it began.',
    )}
  />
  <CopyButton {editing} {info} {range} />
  <HealthBar {editing}>
    {#snippet summary(isSound)}
      {#if isSound}<p>
          <span class="sign" aria-hidden="true">✓</span>
          {t('No step looks broken.')}
        </p>{/if}
    {/snippet}
  </HealthBar>
</div>

{#if isSaving}
  <SaveDialog
    {editing}
    {range}
    {refresh}
    suggested="main"
    sourceFate={t('A branch is how git keeps the steps. The lesson stays here too.')}
    onclose={() => (isSaving = false)}
  />
{/if}

<style>
  .lesson {
    display: flex;
    flex-basis: 100%;
    flex-wrap: wrap;
    gap: inherit;
    min-width: 0;
  }
  /* As wide as its longer text, so that the bar does not wrap anew with each key. */
  .saved {
    align-self: center;
    min-width: 10rem;
  }
  .saved:empty {
    display: none;
  }
  .hand-over {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-2);
    margin-inline-start: auto;
  }
  @media (width < 30rem) {
    .hand-over {
      margin-inline-start: 0;
    }
  }
</style>
