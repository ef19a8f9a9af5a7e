<!-- The editor's toolbar for a draft of a repository's history. -->
<script lang="ts">
  import { t } from '../../../messages/messages.ts';
  import { suggestName } from '../../history/branch-names.ts';
  import FinalFiles from '../health/FinalFiles.svelte';
  import HealthBar from '../health/HealthBar.svelte';
  import SaveDialog from '../save/SaveDialog.svelte';
  import type { BarProps } from './bar-props.ts';
  import CopyButton from './CopyButton.svelte';
  import DiscardButton from './DiscardButton.svelte';
  import SaveButton from './SaveButton.svelte';
  import UndoButtons from './UndoButtons.svelte';

  let { editing, info, range, refresh }: BarProps = $props();

  const { behind } = $derived(editing.state);
  const isOnlyOnThisDevice = $derived(info.traits.onlyHere && !info.remote);
  let isSaving = $state(false);
</script>

<div class="draft-bar">
  <UndoButtons {editing} isStored={info.isStored}>
    {#snippet actions(close)}
      <button onclick={() => editing.do({ kind: 'start-again' }).then(close)}>
        {t('Start again from the source')}
      </button>
    {/snippet}
  </UndoButtons>
  <DiscardButton
    {editing}
    warning={t('Your edits will be deleted. A branch that you saved them as stays.')}
  />
  {#if isOnlyOnThisDevice}<CopyButton {editing} {info} {range} />{/if}
  <HealthBar {editing}>
    {#snippet summary(isSound)}{#if !editing.state.isSet}<FinalFiles
          {editing}
          {isSound}
        />{/if}{/snippet}
  </HealthBar>
  {#if behind}
    <button onclick={() => editing.do({ kind: 'catch-up' })}>{t('Catch up')}</button>
    <span class="help">
      {t('The source has {n, plural, one {# new commit} other {# new commits}}.', { n: behind })}
    </span>
  {:else if behind === null}
    <span class="help">{t('The source branch was rewritten after this draft began.')}</span>
  {/if}
  <SaveButton {editing} isPrimary onready={() => (isSaving = true)} />
</div>

{#if isSaving}
  <SaveDialog
    {editing}
    {range}
    {refresh}
    suggested={suggestName(range.to, 'tutorial', info.refs)}
    sourceFate={t('The branch that you started from stays as it is.')}
    onclose={() => (isSaving = false)}
  />
{/if}
