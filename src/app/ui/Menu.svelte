<!--
  A button that shows more buttons. It closes when one is used, or on a click or focus elsewhere.
-->
<script lang="ts">
  import type { Snippet } from 'svelte';

  let { label, children }: { label: string; children: Snippet } = $props();

  let isOpen = $state(false);
  let holder: HTMLElement;
  let opener: HTMLButtonElement;

  function close(): void {
    isOpen = false;
    opener.focus();
  }

  function closeIfElsewhere({ target }: Event): void {
    if (!holder.contains(target as Node)) isOpen = false;
  }

  function press(event: KeyboardEvent): void {
    const by = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!isOpen || (!by && event.key !== 'Escape')) return;
    event.preventDefault();
    if (!by) return close();
    const buttons = [...holder.querySelectorAll<HTMLElement>('button:enabled')];
    const at = buttons.indexOf(document.activeElement as HTMLElement);
    buttons.at((at + by) % buttons.length)?.focus();
  }
</script>

<svelte:window onpointerdown={closeIfElsewhere} onfocusin={closeIfElsewhere} onkeydown={press} />

<div bind:this={holder}>
  <button aria-expanded={isOpen} bind:this={opener} onclick={() => (isOpen = !isOpen)}>
    {label}
  </button>
  {#if isOpen}
    <!-- svelte-ignore a11y_click_events_have_key_events, a11y_no_noninteractive_element_interactions (its buttons have the keys) -->
    <div class="items" role="group" aria-label={label} onclick={close}>{@render children()}</div>
  {/if}
</div>

<style>
  /* Placed by the nearest positioned ancestor, so that it stays on a narrow screen. */
  .items {
    position: absolute;
    top: 100%;
    inset-inline-end: 0;
    z-index: 5;
    display: grid;
    min-width: 15rem;
    padding: var(--space-1);
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--sheet);
    box-shadow: var(--shadow);
  }
  .items :global(button) {
    justify-content: space-between;
    border-color: transparent;
  }
</style>
