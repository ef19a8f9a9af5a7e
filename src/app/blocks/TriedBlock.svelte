<!-- The control under one block, and the editor that takes the block's place. -->
<script lang="ts">
  import { tick } from 'svelte';
  import { t } from '../../messages/messages.ts';
  import type { Snapshots } from '../../render/tutorial.ts';
  import { language } from '../language/language.svelte.ts';
  import type { LoadEditor } from '../ui/code-editor.ts';
  import Lazy from '../ui/Lazy.svelte';
  import type { LessonBlocks } from './lesson-blocks.svelte.ts';

  interface Props {
    blocks: LessonBlocks;
    index: number;
    snapshots: Snapshots;
    loadEditor: LoadEditor;
    /** The element around the block as the lesson prints it. */
    holder: HTMLElement;
  }
  let { blocks, index, holder, ...rest }: Props = $props();
  const isOpen = $derived(blocks.isOpen(index));
  /**
   * False if the block opened by itself to show stored work. Then it neither runs nor takes the
   * focus.
   */
  let wasAskedFor = $state(false);
  let opener = $state<HTMLElement>();

  $effect(() => {
    holder.classList.toggle('is-open', isOpen);
    return () => holder.classList.remove('is-open');
  });

  function open(): void {
    wasAskedFor = true;
    blocks.open(index);
  }

  async function close(): Promise<void> {
    wasAskedFor = false;
    blocks.close(index);
    await tick();
    opener?.focus();
  }
</script>

<div class="block-tools" lang={language.tag}>
  {#if isOpen}
    <Lazy load={() => import('./BlockEditor.svelte')}>
      {#snippet children(BlockEditor)}
        <BlockEditor {blocks} {index} {wasAskedFor} onclose={close} {...rest} />
      {/snippet}
    </Lazy>
  {:else}
    <button class="link" bind:this={opener} onclick={open}>
      {blocks.isChanged(index) ? t('Back to your code') : t('Try this code')}
    </button>
  {/if}
</div>
