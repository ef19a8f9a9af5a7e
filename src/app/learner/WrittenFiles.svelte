<!-- Code that a learner wrote and that no editor has open, to read and to copy. -->
<script lang="ts">
  import { bytesOfEdit, isBinaryEdit } from '../../exercise/binary-edit.ts';
  import type { Edits } from '../../library/work.ts';
  import { t } from '../../messages/messages.ts';
  import { copyText } from '../ui/copy-text.ts';
  import PlainCode from '../ui/PlainCode.svelte';
  import BinaryFile from './BinaryFile.svelte';

  let { edits }: { edits: Edits } = $props();
  let copied = $state('');

  async function copy(path: string, text: string): Promise<void> {
    copied = (await copyText(text)) ? path : '';
  }
</script>

{#each Object.entries(edits) as [path, text] (path)}
  <figure>
    <figcaption>
      <code>{path}</code>
      {#if !isBinaryEdit(text)}
        <button class="link" onclick={() => copy(path, text)}>{t('Copy')}</button>
      {/if}
      {#if copied === path}<span class="help" role="status">{t('Copied.')}</span>{/if}
    </figcaption>
    {#if isBinaryEdit(text)}
      <BinaryFile {path} bytes={bytesOfEdit(text)} />
    {:else}
      <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
      <pre tabindex="0" dir="ltr"><PlainCode {text} /></pre>
    {/if}
  </figure>
{/each}

<style>
  figure {
    margin: var(--space-2) 0;
  }
  figcaption {
    display: flex;
    gap: var(--space-3);
    align-items: baseline;
    overflow-wrap: anywhere;
  }
  pre {
    max-height: 12rem;
    margin: var(--space-1) 0 0;
    padding: var(--space-2) var(--space-3);
    overflow: auto;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--sheet);
    font: 0.8125rem/1.5 var(--mono);
  }
</style>
