<script lang="ts">
  import { tick, untrack } from 'svelte';
  import { say, t, type Words } from '../../messages/messages.ts';
  import { indentClass, shownTitle } from '../../render/tutorial.ts';
  import { sectionsAbove, unfolded } from './place.ts';
  import { ABOUT, type ReaderState } from './reader-state.svelte.ts';
  import { Windowed } from './windowed.svelte.ts';

  let { reader, tutorialSize }: { reader: ReaderState; tutorialSize: Words } = $props();

  const here = $derived(reader.here);
  const ENTRIES_AT_ONCE = 200;
  const open = $derived(
    new Set([...reader.place.expanded, ...sectionsAbove(here), reader.place.current]),
  );
  const entries = $derived(unfolded(reader.source.contents, open));
  const list = new Windowed(() => entries, ENTRIES_AT_ONCE);
  let scroller: HTMLElement;

  $effect(() => {
    const index = entries.findIndex(({ number }) => number === here);
    untrack(() => list.reveal(index));
    void tick().then(keepInSight);
  });

  /** Not `scrollIntoView`, which would move the page as well. */
  function keepInSight(): void {
    const row = scroller?.querySelector('[aria-current]')?.getBoundingClientRect();
    const frame = scroller?.getBoundingClientRect();
    if (row && (row.top < frame.top || row.bottom > Math.min(frame.bottom, innerHeight))) {
      scroller.scrollTop += row.top - frame.top - frame.height / 3;
    }
  }
</script>

<p class="about-link">
  <a href={ABOUT} aria-current={reader.showsAbout ? 'page' : undefined}>{t('About')}</a>
  <span class="help">{say(tutorialSize)}</span>
</p>
<nav class="contents" aria-label={t('Contents')} bind:this={scroller}>
  {#if list.before}<button class="link" onclick={list.growBack}>
      {t('Show earlier ({n, plural, one {# step} other {# steps}})', { n: list.before })}
    </button>{/if}
  <ol>
    {#each list.shown as { number, label, title, size } (number)}
      <li class={indentClass(number)}>
        <a
          href="#{number}"
          class={{ section: size > 0, open: open.has(number) }}
          aria-current={number === here && !reader.showsAbout ? 'step' : undefined}
        >
          {#if label}<span class="number">{label}</span>{/if}
          <span dir="auto">
            {shownTitle(title)}{#if reader.done.has(number)}
              <span class="ticked" role="img" aria-label={t('done')}>✓</span>{/if}
          </span>
        </a>
      </li>
    {/each}
  </ol>
  {#if list.after}<button class="link" onclick={list.growForward}>
      {t('Show later ({n, plural, one {# step} other {# steps}})', { n: list.after })}
    </button>{/if}
</nav>
