<!-- The reader's open panel, whose code loads when one is first opened. -->
<script lang="ts">
  import type { ComponentProps, Snippet } from 'svelte';
  import Lazy from '../ui/Lazy.svelte';
  import type SidePanel from './SidePanel.svelte';

  interface Props extends Omit<ComponentProps<typeof SidePanel>, 'panel'> {
    /** Drawn once the panel is there. */
    after?: Snippet;
  }
  let { reader, after, ...others }: Props = $props();
</script>

{#if reader.panel}
  <Lazy load={() => import('./SidePanel.svelte')}>
    {#snippet children(Panel)}
      {#if reader.panel}<Panel {reader} panel={reader.panel} {...others} />{/if}
      {@render after?.()}
    {/snippet}
  </Lazy>
{/if}
