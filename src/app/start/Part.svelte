<!-- The part of the start page that is for one kind of visitor. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  let { title, about, children }: { title: string; about: string; children: Snippet } = $props();
  const id = $props.id();
</script>

<section aria-labelledby={id}>
  <h2 {id}>{title}</h2>
  <div>
    {#if about}<p>{about}</p>{/if}
    {@render children()}
  </div>
</section>

<style>
  section {
    padding-block: var(--space-3) var(--space-4);
    border-top: 1px solid var(--line);
  }
  h2 {
    margin: 0 0 var(--space-1);
    font-size: 1.4rem;
  }
  p {
    margin: 0 0 var(--space-2);
  }
  section :global(.actions) {
    align-items: center;
    margin: 0;
  }
  /* The heading hangs in the margin, as in a book. */
  @media (width >= 44rem) {
    section {
      display: grid;
      grid-template-columns: 9.5rem minmax(0, 1fr);
      column-gap: var(--space-4);
      align-items: baseline;
    }
  }
</style>
