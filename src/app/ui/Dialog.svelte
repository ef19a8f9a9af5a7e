<script lang="ts">
  import type { Snippet } from 'svelte';
  import { showModal } from './show-modal.ts';

  interface Props {
    title: string;
    isWide?: boolean;
    /** For a git tool, which stays English in every interface. */
    isEnglish?: boolean;
    onclose: () => void;
    children: Snippet;
  }
  let { title, isWide = false, isEnglish = false, onclose, children }: Props = $props();
  const id = $props.id();
</script>

<dialog
  class={{ isWide }}
  aria-labelledby={id}
  lang={isEnglish ? 'en' : undefined}
  dir={isEnglish ? 'ltr' : undefined}
  {onclose}
  {@attach showModal}
>
  <h2 {id}>{title}</h2>
  {@render children()}
</dialog>

<style>
  dialog {
    width: min(40rem, 100vw - 2 * var(--space-3));
    max-width: none;
    padding: var(--space-5);
    border: 1px solid var(--line);
    border-radius: var(--radius-large);
    background: var(--paper);
    box-shadow: var(--shadow);
    /* Whatever its button stands in, such as a toolbar or a note. */
    color: var(--ink);
    font: 1rem/1.5 var(--sans);
    text-align: start;
    white-space: normal;
  }
  .isWide {
    width: min(76rem, 100vw - 2 * var(--space-3));
  }
  dialog::backdrop {
    background: rgb(0 0 0 / 45%);
  }
  h2 {
    margin: 0 0 var(--space-4);
  }
</style>
