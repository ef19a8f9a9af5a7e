<script lang="ts">
  import { untrack } from 'svelte';
  import { toProblem, type Problem } from '../../base/errors.ts';
  import {
    editOf,
    freePath,
    plainName,
    refuseLargeFile,
    withOwnFile,
  } from '../../exercise/own-files.ts';
  import { t } from '../../messages/messages.ts';
  import Alert from '../ui/Alert.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import { shrinkPhoto } from '../ui/shrink-photo.ts';
  import type { LearnerCopy } from './learner-copy.svelte.ts';

  interface Props {
    copy: LearnerCopy;
    /**
     * The open file's folder, ending in a slash. The new file goes there, so that code finds it by
     * name alone.
     */
    folder: string;
    onadd: (path: string) => void;
    onclose: () => void;
  }
  let { copy, folder, onadd, onclose }: Props = $props();
  const id = $props.id();

  const WORTH_SHRINKING = 300_000;
  const LONGEST_SIDE = 800;
  let typed = $state('');
  let problem = $state.raw<Problem | null>(null);
  const own = untrack(() => copy);

  async function add(name: string, read: () => Promise<string>): Promise<void> {
    try {
      const edit = await read();
      const path = freePath(name, own.files, folder);
      own.replace({ edits: withOwnFile(own.edits, path, edit) });
      onadd(path);
    } catch (error) {
      problem = toProblem(error);
    }
  }

  function create(event: SubmitEvent): void {
    event.preventDefault();
    void add(typed, async () => '');
  }

  async function contentOf(given: File): Promise<string> {
    const file = given.size > WORTH_SHRINKING ? await shrinkPhoto(given, LONGEST_SIDE) : given;
    refuseLargeFile(file.name, file.size);
    return editOf(new Uint8Array(await file.arrayBuffer()));
  }

  async function upload(input: HTMLInputElement): Promise<void> {
    const [file] = input.files ?? [];
    if (file) await add(plainName(file.name), () => contentOf(file));
    input.value = '';
  }
</script>

<Dialog title={t('Add a file or a picture')} {onclose}>
  <form class="one-line-form" onsubmit={create}>
    <label for="{id}-new">{t('New file')}</label>
    <input
      dir="ltr"
      id="{id}-new"
      type="text"
      autocomplete="off"
      autocapitalize="off"
      spellcheck="false"
      placeholder={t('Its name, such as notes.txt')}
      bind:value={typed}
    />
    <button disabled={!typed.trim()}>{t('Create')}</button>
  </form>
  <p>
    <label class="button file-choice">
      {t('Or a picture or file from this device')}<input
        type="file"
        onchange={({ currentTarget }) => upload(currentTarget)}
      />
    </label>
  </p>
  {#if problem}<Alert {problem} />{/if}
  <button onclick={onclose}>{t('Cancel')}</button>
</Dialog>
