<script lang="ts">
  import { onDestroy, onMount, untrack } from 'svelte';
  import type { SaveChoices } from '../../../engine/editor/save-session.ts';
  import type { Range } from '../../../git/forge/page-range.ts';
  import { branchNameFault } from '../../../git/ref-name.ts';
  import { Task } from '../../engine-client/task.svelte.ts';
  import { router } from '../../routing/router.svelte.ts';
  import { changeSettings, identity, settings } from '../../settings/settings.svelte.ts';
  import ConfirmOverwrite from '../../ui/ConfirmOverwrite.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import Field from '../../ui/Field.svelte';
  import TaskStatus from '../../ui/TaskStatus.svelte';
  import type { Editing } from '../editing.svelte.ts';
  import {
    describeSave,
    FORMS,
    marksHelp,
    movesRange,
    needsRefs,
    sourceHelp,
    structureOf,
    type SaveForm,
  } from './save-choices.ts';

  interface Props {
    editing: Editing;
    range: Range;
    refresh: () => Promise<void>;
    /** The branch's name, unless the draft has been saved before. */
    suggested: string;
    /** Says what a save does to that which the draft began from. */
    sourceFate: string;
    onclose: () => void;
  }
  let { editing, range, refresh, suggested, sourceFate, onclose }: Props = $props();

  const asksForName = !settings.name;
  const saving = new Task();
  let choices = $state.raw<SaveChoices | null>(null);
  let name = $state(untrack(() => suggested));
  let form = $state<SaveForm>('merges');
  let movesTags = $state(false);
  let saved = $state.raw<{ to: string; structure: string } | null>(null);
  const fault = $derived(branchNameFault(name.trim()));
  const nameHelp = $derived.by(() => {
    if (name.trim() === choices?.savedAs)
      return 'This replaces your last save, which stays under “Earlier tips”.';
    if (name.trim() === range.to) return 'This is the branch that you started from.';
    if (movesTags && choices?.marks.includes(range.to))
      return `${range.to}, which you started from, moves with the tags.`;
    return sourceFate;
  });

  onMount(() => {
    void saving.run('Looking at the draft', async (ask) => {
      await editing.settled();
      choices = await ask((port) => editing.saving.choices(port));
      name = choices.savedAs ?? name;
      if (choices.convention) form = 'source';
      movesTags = needsRefs(choices);
      return '';
    });
  });

  /** Reading a moved source again takes the editor down, and this dialog with it. So that waits. */
  let hasMovedRange = false;
  onDestroy(() => {
    if (hasMovedRange) void refresh();
  });

  // On a small screen, the outcome of a save appears below the dialog's lower edge.
  let end = $state<HTMLElement>();
  $effect(() => {
    if (saving.outcome || saving.problem) end?.scrollIntoView({ block: 'nearest' });
  });

  function save(replacing?: string): void {
    const known = choices;
    if (!known) return;
    const request = { name: name.trim(), replacing, form, movesTags };
    saved = null;
    void saving.run('Writing the branch', async (ask) => {
      await editing.settled();
      const result = await ask((port) => editing.saving.save(request, identity(), port));
      const moved = [...result.moved, `refs/heads/${request.name}`];
      hasMovedRange ||= movesRange(moved, range);
      if (!hasMovedRange) await refresh();
      saved = { to: request.name, structure: structureOf(request, known) };
      return describeSave(request.name, result);
    });
  }
</script>

<Dialog title="Save as a branch" isEnglish {onclose}>
  <!-- The name of the last save may still arrive, and would land in the middle of typing. -->
  <Field label="New branch" bind:value={name} readonly={!choices} help={fault ?? nameHelp} />
  {#if asksForName}
    <Field
      label="Your name"
      bind:value={() => settings.name, (name) => changeSettings({ name })}
      help="New steps carry it. Without one, they are by “Treering”."
    />
  {/if}
  {#if choices}
    {#if choices.convention}
      <div>
        <label class="choice">
          <input type="radio" name="form" value="source" bind:group={form} /> As the source is written
        </label>
      </div>
    {/if}
    {#if form === 'source' || choices.isCourse}
      {#each sourceHelp(choices, movesTags) as sentence, index (index)}
        <p class="help">{sentence}</p>
      {/each}
    {/if}
    {#each Object.entries(FORMS) as [value, label] (value)}
      <div>
        <label class="choice">
          <input type="radio" name="form" {value} bind:group={form} />
          {label}
        </label>
      </div>
    {/each}
    <div class="tags">
      <label class="choice">
        <input type="checkbox" bind:checked={movesTags} disabled={choices.marks.length === 0} /> Move
        the tags
      </label>
      <p class="help">{marksHelp(choices)}</p>
    </div>
  {/if}
  <div class="actions">
    <button
      class={{ primary: !saved }}
      disabled={!choices || fault !== null || saving.isRunning}
      onclick={() => save()}
    >
      Save
    </button>
    <button onclick={onclose}>Close</button>
  </div>
  <TaskStatus task={saving}>
    {#snippet remedy(problem)}<ConfirmOverwrite
        {problem}
        retry={save}
        dismiss={() => saving.reset()}
      />{/snippet}
  </TaskStatus>
  {#if saved}
    <div class="actions">
      <a
        class="button primary"
        href={router.href({
          ...saved,
          from: range.from,
          range: '',
          view: 'history',
          branch: saved.to,
        })}
        data-wants="share"
        onclick={router.follow}
      >
        Push or download it
      </a>
      <a
        class="button"
        href={router.href({ ...saved, from: range.from, range: '', view: '' })}
        onclick={router.follow}
      >
        Read it
      </a>
    </div>
  {/if}
  <div bind:this={end}></div>
</Dialog>

<style>
  .tags {
    margin-top: var(--space-4);
  }
</style>
