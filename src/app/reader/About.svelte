<script lang="ts">
  import { toProblem } from '../../base/errors.ts';
  import { t } from '../../messages/messages.ts';
  import { shownTitle } from '../../render/tutorial.ts';
  import Alert from '../ui/Alert.svelte';
  import type { ReaderState } from './reader-state.svelte.ts';
  import Rendered from './Rendered.svelte';

  let { reader }: { reader: ReaderState } = $props();

  const { source } = $derived(reader);
  const last = $derived(source.contents.at(-1)?.number ?? '1');

  function arrive(article: HTMLElement): void {
    scrollTo(0, 0);
    article.focus({ preventScroll: true });
  }
</script>

<div class="steps">
  <article class="step depth-0 about" aria-label={t('About')} tabindex="-1" {@attach arrive}>
    {#await source.about()}
      <p class="help patient" role="status">{t('Getting the text ready…')}</p>
    {:then html}
      <Rendered
        class="intro"
        {html}
        {source}
        number={last}
        onfile={(path) => reader.openPanel(last, { kind: 'source', path })}
      />
    {:catch error}
      <Alert problem={toProblem(error)} />
    {/await}
  </article>
  <a class="onward" href="#1">
    <small>{t('Start reading')}</small>
    {shownTitle(reader.entry('1')?.title)}
  </a>
</div>
