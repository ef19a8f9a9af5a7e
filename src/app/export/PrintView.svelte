<script lang="ts">
  import pagedCss from '../../render/styles/paged.css?raw';
  import { markPage } from '../ui/mark-page.ts';

  /** `pages` has to come from `printedPages`, which cleans it. */
  let { pages, onclose }: { pages: string[]; onclose: () => void } = $props();

  const PAGE_CSS = `
    .paged > section { break-before: page; }
    @media screen { .paged > section { padding-block: 2rem; border-bottom: 1px dashed #ccc; content-visibility: auto; contain-intrinsic-size: auto 60rem; } }
    @media print { .paged { font-size: 11pt; print-color-adjust: exact; } }`;
  let filled = $state(0);

  /** Directly in the body, so that all else can be hidden from the printer. */
  function cover(view: HTMLElement): () => void {
    document.body.append(view);
    scrollTo(0, 0);
    view.querySelector('button')?.focus();
    return () => view.remove();
  }

  /** In a shadow root, out of reach of the app's own styles; and a chapter at a time, so the page stays alive. */
  function fill(host: HTMLElement): () => void {
    const root = host.attachShadow({ mode: 'open' });
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(pagedCss + PAGE_CSS);
    root.adoptedStyleSheets = [sheet];
    const paper = root.appendChild(
      Object.assign(document.createElement('div'), { className: 'paged' }),
    );
    paper.onclick = (event) => {
      const href = (event.target as Element).closest('a')?.getAttribute('href') ?? '';
      if (href) event.preventDefault();
      if (href.startsWith('#')) root.getElementById(href.slice(1))?.scrollIntoView();
      else if (href) open(href, '_blank', 'noopener');
    };
    let timer: ReturnType<typeof setTimeout>;
    const add = (index: number): void => {
      paper.insertAdjacentHTML('beforeend', pages[index] ?? '');
      filled = index + 1;
      if (index + 1 < pages.length) timer = setTimeout(add, 0, index + 1);
    };
    timer = setTimeout(add, 0, 0);
    return () => clearTimeout(timer);
  }
</script>

<svelte:window onkeydown={({ key }) => key === 'Escape' && onclose()} />

<div>
  <main class="print-view" {@attach markPage('has-print-view')} {@attach cover}>
    <div class="actions">
      <button onclick={onclose}>Close</button>
      <button class="primary" disabled={filled < pages.length} onclick={() => print()}>
        Print or save as PDF
      </button>
    </div>
    <div class="paper" {@attach fill}></div>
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
    justify-content: center;
    margin: 0;
    padding: var(--space-2);
    border-bottom: 1px solid var(--line);
    background: var(--paper);
  }
  .paper {
    max-width: 50rem;
    margin: auto;
    padding-inline: var(--margin);
    background: #fff;
    color: #000;
  }
  @page {
    margin: 20mm;
    @bottom-center {
      content: counter(page);
      font: 9pt sans-serif;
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
    .paper {
      max-width: none;
      padding: 0;
    }
  }
</style>
