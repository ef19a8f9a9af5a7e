<script lang="ts">
  import type { Snippet } from 'svelte';
  import ShareDialog from '../classroom/ShareDialog.svelte';
  import { hrefOf, router } from '../routing/router.svelte.ts';
  import SettingsButton from '../settings/SettingsButton.svelte';
  import Logo from '../ui/Logo.svelte';

  let { title, caveat, children }: { title: string; caveat: string; children: Snippet } = $props();
  let shared = $state('');

  const VIEWS = {
    '': 'Read',
    edit: 'Edit',
    history: 'History',
    versions: 'Versions',
    export: 'Export',
  };
  const current = $derived(router.address.view === 'read' ? '' : router.address.view);

  /** The step comes along, so that the way back leads to the same place. */
  function switchView(event: MouseEvent & { currentTarget: HTMLAnchorElement }): void {
    event.currentTarget.hash = location.hash;
    router.follow(event);
  }
</script>

<header>
  <div class="masthead">
    <a class="home" href={hrefOf({})} onclick={router.follow}><Logo size={26} /> Treering</a>
    <h1>{title}</h1>
    <nav aria-label="Views">
      {#each Object.entries(VIEWS) as [view, label] (view)}
        <a
          href={router.href({ view })}
          aria-current={view === current ? 'page' : undefined}
          onclick={switchView}
        >
          {label}
        </a>
      {/each}
    </nav>
    <div>
      <button class="quiet" onclick={() => (shared = location.href)}>Share</button><SettingsButton
      />
    </div>
  </div>
  {@render children()}
</header>
{#if shared}<ShareDialog href={shared} {caveat} onclose={() => (shared = '')} />{/if}

<style>
  .home {
    display: flex;
    gap: var(--space-2);
    align-items: center;
    color: var(--faint);
    text-decoration: none;
  }
  nav {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-1);
  }
  nav a {
    padding: var(--space-1) var(--space-3);
    border-radius: var(--radius);
    color: inherit;
    text-decoration: none;
  }
  nav a:hover {
    background: var(--wash);
  }
  nav a[aria-current] {
    background: var(--accent-wash);
    color: var(--accent);
    font-weight: 600;
  }
  @media (width < 48rem) {
    .masthead {
      gap: 0 var(--space-2);
      padding: var(--space-1) var(--space-3);
    }
    .home {
      gap: 0;
      font-size: 0;
    }
    h1 {
      flex-basis: 6rem;
      font-size: 1.05rem;
    }
    .masthead :global(.quiet) {
      padding-inline: var(--space-1);
      font-size: 0.875rem;
    }
    nav {
      flex-basis: 100%;
      gap: 0;
      justify-content: space-between;
      order: 1;
      font-size: 0.875rem;
    }
    nav a {
      padding-inline: var(--space-2);
    }
  }
</style>
