<!-- Above a lesson that was begun here, and so has no source to compare with or catch up with. -->
<script lang="ts">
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
</script>

<div class="draft-bar">
  <div class="lesson">
    <LessonName name={info.title} rename={host.rename} />
    <span class="hand-over">
      <SaveButton {editing} onready={() => (isSaving = true)} />
      <a
        class="button primary"
        href={router.href({ view: 'export' })}
        data-wants="pack"
        onclick={router.follow}
      >
        Give it to a class
      </a>
    </span>
  </div>
  <UndoButtons {editing} isStored={info.isStored} />
  <DiscardButton
    {editing}
    warning="All that you have written in this lesson will be deleted, and it goes back to how it began."
  />
  <CopyButton {editing} {info} {range} />
  <HealthBar {editing}>
    {#snippet summary(isSound)}
      {#if isSound}<p><span class="sign" aria-hidden="true">✓</span> No step looks broken.</p>{/if}
    {/snippet}
  </HealthBar>
</div>

{#if isSaving}
  <SaveDialog
    {editing}
    {range}
    {refresh}
    suggested="main"
    sourceFate="A branch is how git keeps the steps. The lesson stays here too."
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
  .hand-over {
    margin-left: auto;
  }
  @media (width < 30rem) {
    .hand-over {
      margin-left: 0;
    }
  }
</style>
