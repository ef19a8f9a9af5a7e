<script lang="ts">
  import { untrack } from 'svelte';
  import { message, t } from '../../../messages/messages.ts';
  import type { ReplacePreview } from '../../../rewrite/draft/replace-preview.ts';
  import { Task } from '../../engine-client/task.svelte.ts';
  import Dialog from '../../ui/Dialog.svelte';
  import Field from '../../ui/Field.svelte';
  import TaskStatus from '../../ui/TaskStatus.svelte';
  import type { Editing } from '../editing.svelte.ts';
  import { ReplaceForm, unfinishedForms } from './replace-form.svelte.ts';
  import ReplacePlan from './ReplacePlan.svelte';

  let props: { editing: Editing; step: string; onclose: () => void } = $props();

  const PAUSE_MS = 300;
  // Read once, because the work goes on after the dialog has closed.
  const { editing, step, onclose } = untrack(() => props);
  const id = $props.id();
  const form = unfinishedForms.get(editing) ?? new ReplaceForm();
  unfinishedForms.set(editing, form);
  const searching = new Task();
  let preview = $state.raw<ReplacePreview | null>(null);
  const isFutile = $derived(form.find === '' || preview?.places.length === 0);

  $effect(() => {
    const command = form.commandAt(step);
    preview = null;
    if (!command.find) return;
    const search = (): Promise<void> =>
      searching.run(message('Searching'), async (ask) => {
        await editing.settled();
        preview = await ask((port) => editing.mending.previewReplace(command, port));
      });
    const waiting = setTimeout(search, PAUSE_MS);
    return () => {
      clearTimeout(waiting);
      searching.reset();
    };
  });

  async function replace(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    onclose();
    if (await editing.do(form.commandAt(step))) unfinishedForms.delete(editing);
  }
</script>

{#snippet textBox(label: string, name: 'find' | 'replacement')}
  <div class="field">
    <label for="{id}-{name}">{label}</label>
    <textarea
      id="{id}-{name}"
      class="code"
      rows="2"
      autocapitalize="off"
      spellcheck="false"
      bind:value={form[name]}></textarea>
  </div>
{/snippet}

<Dialog title={t('Replace from here on')} {onclose}>
  <form class="replacing" onsubmit={replace}>
    <p class="help">
      {t('In “{step}” and every step after it. One Undo takes it back.', {
        step: editing.label(step),
      })}
    </p>
    <div class="fields">
      {@render textBox(t('Find'), 'find')}
      {@render textBox(t('Replace with'), 'replacement')}
    </div>
    <label class="choice">
      <input type="checkbox" bind:checked={form.wholeWords} />
      {t('Whole words only')}
    </label>
    <label class="choice">
      <input type="checkbox" bind:checked={form.inProse} />
      {t('In prose and titles too')}
    </label>
    <Field
      label={t('Only in these files')}
      placeholder={t('All files, or: main.py, src, *.css')}
      bind:value={form.files}
    />
    <div class="actions">
      <button class="primary" disabled={isFutile}>{t('Replace')}</button>
      <button type="button" onclick={onclose}>{t('Close')}</button>
    </div>
    <TaskStatus task={searching} />
    {#if preview}<ReplacePlan {editing} {preview} replacement={form.replacement} />{/if}
  </form>
</Dialog>
