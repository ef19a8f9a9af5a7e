<script lang="ts">
  import { Job } from '../../base/job.ts';
  import { withoutIsolates } from '../../messages/direction.ts';
  import { t } from '../../messages/messages.ts';
  import { markPage } from '../ui/mark-page.ts';
  import { styleSheet } from './print/paper-root.ts';
  import { pageRule, PAPERS, usualPaper } from './print/paper.ts';
  import { setSheets } from './print/sheets.ts';

  interface Props {
    /** Trusted HTML. It must come from `printedPages`, which cleans it. */
    pages: string[];
    title: string;
    onclose: () => void;
  }
  let { pages, title, onclose }: Props = $props();

  const PIXELS_PER_MM = 96 / 25.4;
  const id = $props.id();
  let paper = $state(usualPaper(navigator.language));
  let sheets = $state(0);
  let isReady = $state(false);
  let room = $state(0);
  const [width, height] = $derived(PAPERS[paper]);

  /** Moves the view directly into the body, so that everything else can be hidden from the printer. */
  function cover(view: HTMLElement): () => void {
    document.body.append(view);
    scrollTo(0, 0);
    view.querySelector('button')?.focus();
    return () => view.remove();
  }

  function fill(host: HTMLElement): () => void {
    const stop = new AbortController();
    const job = new Job(stop.signal, ({ done = 0 }) => (sheets = done));
    isReady = false;
    setSheets(host, { parts: pages, title }, job).then(
      (total) => {
        if (stop.signal.aborted) return;
        sheets = total;
        isReady = true;
      },
      (error) => {
        if (!stop.signal.aborted) throw error;
      },
    );
    return () => stop.abort();
  }

  // The browser names the PDF after the page.
  $effect(() => {
    const before = document.title;
    document.title = withoutIsolates(title);
    const own = document.title;
    return () => {
      if (document.title === own) document.title = before;
    };
  });

  $effect(() => {
    const sheet = styleSheet(pageRule(paper));
    document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
    return () => {
      document.adoptedStyleSheets = document.adoptedStyleSheets.filter((each) => each !== sheet);
    };
  });
</script>

<svelte:window onkeydown={({ key }) => key === 'Escape' && onclose()} />

<div>
  <main class="print-view" {@attach markPage('has-print-view')} {@attach cover}>
    <div class="actions">
      <button onclick={onclose}>{t('Close')}</button>
      <button class="primary" disabled={!isReady} onclick={() => print()}>
        {t('Print or save as PDF')}
      </button>
      <span>
        <label for={id}>{t('Paper')}</label>
        <select {id} bind:value={paper}>
          {#each Object.keys(PAPERS) as name (name)}<option>{name}</option>{/each}
        </select>
      </span>
      <span role="status" aria-busy={!isReady}>
        {isReady
          ? t('{n, plural, one {# page} other {# pages}}', { n: sheets })
          : t('{n, plural, one {# page} other {# pages}} so far…', { n: sheets })}
      </span>
    </div>
    <div
      class="desk"
      bind:clientWidth={room}
      style:--paper-width="{width}mm"
      style:--paper-height="{height}mm"
      style:--fit={Math.min(1, room / (width * PIXELS_PER_MM)) || 1}
    >
      {#key paper}<div {@attach fill}></div>{/key}
    </div>
  </main>
</div>

<style>
  :global(.has-print-view body > :not(.print-view)) {
    display: none;
  }
  .actions {
    position: sticky;
    top: 0;
    z-index: 1;
    align-items: center;
    justify-content: center;
    margin: 0;
    padding: var(--space-2);
    border-bottom: 1px solid var(--line);
    background: var(--paper);
  }
  label {
    display: inline;
  }
  select {
    width: auto;
  }
  @media screen {
    .desk {
      margin-inline: var(--space-2);
    }
  }
  @media print {
    :global(html.has-print-view, .has-print-view body) {
      background: #fff;
      color-scheme: light;
    }
    .actions {
      display: none;
    }
  }
</style>
