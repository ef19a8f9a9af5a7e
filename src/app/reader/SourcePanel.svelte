<script lang="ts">
  import { toProblem, type Problem } from '../../base/errors.ts';
  import type { TreeFile } from '../../git/files.ts';
  import { t } from '../../messages/messages.ts';
  import type { Snapshots } from '../../render/tutorial.ts';
  import type { Place } from '../../run/protocol.ts';
  import Alert from '../ui/Alert.svelte';
  import { saveFile } from '../ui/save-file.ts';
  import { folderShowing, listFolder, parentFolder } from './folder-listing.ts';
  import FollowedFile from './FollowedFile.svelte';
  import type { ReaderState } from './reader-state.svelte.ts';
  import Rendered from './Rendered.svelte';
  import { sourceFileHtml } from './source-file.ts';

  interface Props {
    reader: ReaderState;
    snapshots: Snapshots;
    number: string;
    files: TreeFile[];
    title: string;
    /** The line that an error led to. */
    place: Place;
    /** A file, or a folder with its slash. */
    chosen?: string;
  }
  let { reader, snapshots, number, files, title, place, chosen = $bindable() }: Props = $props();

  const PAGE = 300;
  const file = $derived(files.find(({ path }) => path === chosen));
  const folder = $derived(folderShowing(files, chosen));
  const items = $derived(listFolder(files, folder));
  const step = $derived(reader.loaded.get(number));
  /** Later, Next and a line's link can all lead here, with no wish to see an answer. */
  const isAnswer = $derived(
    step && 'changed' in step && step.solutionFiles?.includes(chosen ?? ''),
  );
  let limit = $state(PAGE);
  let isZipping = $state(false);
  let problem = $state.raw<Problem | null>(null);

  let list: HTMLElement;

  /** Going to a folder takes its button away, so the list takes the focus. */
  function choose(path: string): void {
    if (path === '' || path.endsWith('/')) list.focus();
    chosen = path;
  }

  async function download(): Promise<void> {
    isZipping = true;
    problem = null;
    try {
      saveFile(await snapshots.zip(number), `${title} ${reader.nameOf(number)}`, 'zip');
    } catch (error) {
      problem = toProblem(error);
    }
    isZipping = false;
  }

  function markLine(holder: HTMLElement): void {
    if (chosen !== place.path) return;
    const row = holder.querySelector(`.row[data-new="${place.line}"]`);
    row?.classList.add('pointed-at');
    row?.scrollIntoView({ block: 'center' });
  }

  const fileHtml = (shown: TreeFile): Promise<string> =>
    sourceFileHtml(shown, {
      lines: (each) => reader.source.lines(number, each),
      read: snapshots.read,
      notebook: (each) => snapshots.notebook(number, each),
    });
</script>

{#snippet listing(html: string)}
  <div {@attach markLine}>
    <Rendered
      class="source-file"
      {html}
      source={reader.source}
      {number}
      onfile={(path) => (chosen = path)}
    />
  </div>
{/snippet}

<div class="panel-tools">
  <span class="help">{t('{n, plural, one {# file} other {# files}}', { n: files.length })}</span>
  <button disabled={isZipping || files.length === 0} onclick={download}>
    {t('Download files')}
  </button>
</div>
<div class="panel-body">
  {#if problem}<Alert {problem} />{/if}
  {#if chosen && !file && !folder}<p class="help">
      {t('This step has no {path}.', { path: chosen })}
    </p>{/if}
  <ul class="folder" aria-label={t('Files')} tabindex="-1" bind:this={list}>
    {#if folder}<li>
        <button onclick={() => choose(parentFolder(folder))}>
          ↑ {t('Up from {folder}', { folder })}
        </button>
      </li>{/if}
    {#each items.slice(0, limit) as { name, path } (path)}
      <li>
        <button aria-current={path === chosen ? 'true' : undefined} onclick={() => choose(path)}>
          {name}
        </button>
      </li>
    {/each}
    {#if items.length > limit}<li>
        <button onclick={() => (limit += PAGE)}>{t('Show more files')}</button>
      </li>{/if}
  </ul>
  {#if file && step}
    {#await fileHtml(file) then html}
      {#key file}
        <FollowedFile {reader} {number} {file}>
          {#if isAnswer}
            <details class="solution">
              <summary>{t('Show the solution')}</summary>
              {@render listing(html)}
            </details>
          {:else}
            {@render listing(html)}
          {/if}
        </FollowedFile>
      {/key}
    {:catch error}
      <Alert problem={toProblem(error)} />
    {/await}
  {:else if !file && files.length > 0}
    <p class="help">{t('Choose a file to read it.')}</p>
  {/if}
</div>
