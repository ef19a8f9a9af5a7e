<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Standing } from '../../git/partial/copy.ts';
  import { say, t } from '../../messages/messages.ts';
  import type { Outline } from '../../outline/outline.ts';
  import { classroom } from '../classroom/classroom.svelte.ts';
  import ShareDialog from '../classroom/ShareDialog.svelte';
  import SwitchLearner from '../learner/SwitchLearner.svelte';
  import OfflineStatus from '../offline/OfflineStatus.svelte';
  import { withPresentStep } from '../reader/step-address.ts';
  import type { Address } from '../routing/address.ts';
  import { hrefOf, router } from '../routing/router.svelte.ts';
  import SettingsButton from '../settings/SettingsButton.svelte';
  import Logo from '../ui/Logo.svelte';
  import LanguageChoice from './LanguageChoice.svelte';
  import type { ViewLink } from './view-links.ts';

  interface Props {
    title: string;
    caveat: string;
    /** Parts of the address that a shared link spells out. */
    pinned: Partial<Address>;
    views: ViewLink[];
    /** How much of the repository is here; undefined until that is known. */
    standing: Standing | undefined;
    /** Whether to tuck away the author's views and tools, which a pupil does not need. */
    isForPupil: boolean;
    /** Whether it says whose work is shown below. */
    namesLearner: boolean;
    onshare: () => void;
    range: Snippet;
    /** What Share offers beside the link. */
    embed: Snippet<[href: string]>;
    /** The languages of a course that has translations. */
    languages?: Outline['languages'];
    children: Snippet;
  }
  let {
    title,
    caveat,
    pinned,
    views,
    standing,
    isForPupil,
    namesLearner,
    onshare,
    range,
    embed,
    languages,
    children,
  }: Props = $props();
  let wantsTools = $state(false);
  let shared = $state('');

  const current = $derived(router.address.view === 'read' ? '' : router.address.view);

  const showsTools = $derived(!isForPupil || wantsTools || current !== '');

  /** Keeps the step in the address, so that coming back to the reader leads to the same place. */
  function switchView(event: MouseEvent & { currentTarget: HTMLAnchorElement }): void {
    event.currentTarget.hash = location.hash;
    router.follow(event);
  }

  function share(): void {
    onshare();
    // Only in a pack does every device know a step by the same id.
    const href = router.href(pinned);
    shared = classroom.isPack ? withPresentStep(href) : href + location.hash;
  }
</script>

<header>
  <div class="masthead">
    <a class="home" href={hrefOf({})} onclick={router.follow}><Logo size={26} /> Treering</a>
    <h1><bdi>{title}</bdi></h1>
    {#if showsTools}
      <nav aria-label={t('Views')}>
        {#each views as { view, label, change } (view)}
          <a
            href={router.href({ ...change, view })}
            aria-current={view === current ? 'page' : undefined}
            onclick={switchView}
          >
            {say(label)}
          </a>
        {/each}
      </nav>
    {/if}
    <div class="state">
      {#if languages && languages.all.length > 1}<LanguageChoice {...languages} />{/if}
      {#if namesLearner}<SwitchLearner />{/if}
      {#if showsTools}{@render range()}{/if}
      {#if isForPupil && current === ''}
        <button class="quiet" aria-expanded={wantsTools} onclick={() => (wantsTools = !wantsTools)}>
          {t('For teachers')}
        </button>
      {/if}
      <span class="help">
        {#if standing === 'whole'}<OfflineStatus />{:else if standing}<OfflineStatus
            lacking={standing === 'arriving' ? t('Still downloading…') : t('Needs the network')}
          />{/if}
      </span>
    </div>
    <div>
      <button class="quiet" onclick={share}> {t('Share')} </button><SettingsButton />
    </div>
  </div>
  {@render children()}
</header>
{#if shared}<ShareDialog
    href={shared}
    {caveat}
    from={classroom.isPack ? 'pack' : 'app'}
    onclose={() => (shared = '')}
  >
    {@render embed(shared)}
  </ShareDialog>{/if}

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
  .state {
    display: flex;
    flex-wrap: wrap;
    gap: 0 var(--space-2);
    align-items: center;
  }
  @media (width < 48rem) {
    .state {
      flex-basis: 100%;
      justify-content: space-between;
      order: 2;
    }
    .state :global(.quiet) {
      min-height: 1.75rem;
      padding-block: 0;
    }
    .home {
      gap: 0;
      font-size: 0;
    }
    h1 {
      flex-basis: 6rem;
      font-size: 1.05rem;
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
