<!-- Two tabs have changed one text in the same place. The author sees both, and chooses. -->
<script lang="ts">
  import { t } from '../../messages/messages.ts';
  import type { Editing } from './editing.svelte.ts';
  import type { Typed } from './typed-text.ts';

  interface Props {
    editing: Editing;
    /** The typed texts that were refused together with `mine`. */
    batch: Typed[];
    mine: Typed;
    theirs: string;
  }
  let { editing, batch, mine, theirs }: Props = $props();

  function settle(text: string): void {
    const { typed } = editing;
    const clashing = batch;
    typed.overrule(mine, theirs, text);
    const settled = typed.all.filter((each) =>
      clashing.some(({ firstId }) => firstId === each.firstId),
    );
    void editing.retry(settled);
  }

  function both(): string {
    if (mine.field === 'title') return `${theirs} / ${mine.text}`;
    return `${theirs.trimEnd()}\n\n${mine.text}`;
  }
</script>

<div class="clash">
  <figure>
    <figcaption>{t('The other tab has')}</figcaption>
    <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls) -->
    <pre class="typed-text" tabindex="0" dir="auto">{theirs}</pre>
  </figure>
  <figure>
    <figcaption>{t('You typed')}</figcaption>
    <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls) -->
    <pre class="typed-text" tabindex="0" dir="auto">{mine.text}</pre>
  </figure>
</div>
<div class="actions">
  {#if mine.field !== 'file'}<button onclick={() => settle(both())}>{t('Keep both')}</button>{/if}
  <button onclick={() => settle(mine.text)}>{t('Use mine')}</button>
  <button onclick={() => settle(theirs)}>{t('Use the other')}</button>
</div>

<style>
  .clash {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(14rem, 100%), 1fr));
    gap: var(--space-2);
  }
  figure {
    min-width: 0;
    margin: 0;
  }
</style>
