<script lang="ts">
  import { count } from '../../base/words.ts';
  import type { RepositoryInfo } from '../../engine/repository-session.ts';
  import type { Range } from '../../git/forge/page-range.ts';
  import { Task } from '../engine-client/task.svelte.ts';
  import CopyContents from '../export/CopyContents.svelte';
  import { saveCopy } from '../offline/save-copy.ts';
  import { router } from '../routing/router.svelte.ts';
  import Dialog from '../ui/Dialog.svelte';
  import TaskStatus from '../ui/TaskStatus.svelte';
  import { draftHost } from '../workspace/drafts.svelte.ts';
  import DiscardDialog from './DiscardDialog.svelte';
  import type { Editing } from './editing.svelte.ts';
  import HealthBar from './health/HealthBar.svelte';
  import LessonName from './LessonName.svelte';
  import SaveDialog from './save/SaveDialog.svelte';

  interface Props {
    editing: Editing;
    info: RepositoryInfo;
    range: Range;
    refresh: () => Promise<void>;
  }
  let { editing, info, range, refresh }: Props = $props();

  const { undo, redo, behind } = $derived(editing.state);
  let dialog = $state<'save' | 'changes' | 'discard' | null>(null);

  const copying = new Task();
  const host = draftHost();
  const hasDraft = $derived(
    host.standing !== 'unedited' || undo.length > 0 || redo !== '' || editing.typing,
  );
  $effect(() => {
    // Kept apart from the prop, since it is called after the bar has gone.
    const watched = editing;
    host.watch(() => watched.settled());
  });

  function close(): void {
    dialog = null;
  }

  async function discard(): Promise<void> {
    // Or text that the draft has refused would be offered to the next one.
    editing.typed.forget(editing.typed.all);
    await host.discard();
  }

  async function downloadCopy(): Promise<void> {
    await editing.settled();
    const { to, from } = range;
    await saveCopy(copying, info.id, { to, from, isDraft: true }, info.title);
  }

  async function offerToSave(): Promise<void> {
    await editing.settled();
    // What was typed last may have led to a conflict, or been refused.
    if (!editing.conflict && !editing.typing) dialog = 'save';
  }
</script>

{#snippet saveButton()}
  <button
    class={{ primary: !host.isLesson }}
    disabled={Boolean(editing.conflict)}
    onclick={offerToSave}
  >
    Save as a branch
  </button>
{/snippet}

<div class="draft-bar">
  {#if host.isLesson}
    <div class="lesson">
      <LessonName name={info.title} rename={host.rename} />
      <span class="hand-over">
        {@render saveButton()}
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
  {/if}
  <button
    disabled={undo.length === 0}
    title={undo[0]}
    onclick={() => editing.do({ kind: 'travel', by: -1 })}
  >
    Undo
  </button>
  <button disabled={!redo} title={redo} onclick={() => editing.do({ kind: 'travel', by: 1 })}>
    Redo
  </button>
  <button class="link" onclick={() => (dialog = 'changes')}>Your changes</button>
  <button class="link" disabled={!hasDraft} onclick={() => (dialog = 'discard')}>
    Discard the draft
  </button>
  {#if info.isImported && !info.remote}
    <button class="link" disabled={copying.isRunning} onclick={downloadCopy}>
      Download a copy
    </button>
    <CopyContents id={info.id} work={{ to: range.to, from: range.from, isDraft: true }} />
  {/if}
  <HealthBar {editing} />
  {#if behind}
    <button onclick={() => editing.do({ kind: 'catch-up' })}>Catch up</button>
    <span class="help">The source has {count(behind, 'new commit')}.</span>
  {:else if behind === null}
    <span class="help">The source branch was rewritten after this draft began.</span>
  {/if}
  {#if !host.isLesson}{@render saveButton()}{/if}
  {#if copying.isRunning || copying.outcome || copying.problem}
    <div class="copying"><TaskStatus task={copying} /></div>
  {/if}
</div>

{#if dialog === 'save'}
  <SaveDialog {editing} {info} {range} {refresh} onclose={close} />
{:else if dialog === 'discard'}
  <DiscardDialog isLesson={host.isLesson} {discard} onclose={close} />
{:else if dialog === 'changes'}
  <Dialog title="Your changes" onclose={close}>
    <p>
      The draft is {info.isStored
        ? 'saved on this device as you work'
        : 'kept only until you leave'}. Changes can be undone until you close or reload the page.
    </p>
    <ol class="rows">
      {#each undo as name, index (index)}
        <li>
          <div>{name}</div>
          <button onclick={() => editing.do({ kind: 'travel', by: -index - 1 }).then(close)}>
            Undo to here
          </button>
        </li>
      {/each}
    </ol>
    <div class="actions">
      <button onclick={close}>Close</button>
      {#if !host.isLesson}
        <button onclick={() => editing.do({ kind: 'start-again' }).then(close)}>
          Start again from the source
        </button>
      {/if}
    </div>
  </Dialog>
{/if}

<style>
  .lesson {
    display: flex;
    flex-basis: 100%;
    flex-wrap: wrap;
    gap: inherit;
    min-width: 0;
  }
  .copying {
    flex-basis: 100%;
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
