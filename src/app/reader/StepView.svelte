<script lang="ts">
  import type { Problem } from '../../base/errors.ts';
  import { t } from '../../messages/messages.ts';
  import { isMarkdown } from '../../outline/check-blocks.ts';
  import { BLOCK_CLASS } from '../../render/blocks/block.ts';
  import {
    fillTemplate,
    forgeLink,
    indentClass,
    shownTitle,
    type ContentsEntry,
    type Links,
    type ReaderStep,
  } from '../../render/tutorial.ts';
  import { taskOnly, withoutDiffs } from '../learner/without-diffs.ts';
  import Alert from '../ui/Alert.svelte';
  import type { LoadEditor } from '../ui/code-editor.ts';
  import Lazy from '../ui/Lazy.svelte';
  import { toggled } from './place.ts';
  import type { Panel, ReaderState } from './reader-state.svelte.ts';
  import Rendered from './Rendered.svelte';

  interface Props {
    reader: ReaderState;
    entry: ContentsEntry;
    step: ReaderStep | Problem;
    links: Links;
    loadEditor: LoadEditor;
  }
  let { reader, entry, step, links, loadEditor }: Props = $props();
  let article = $state<HTMLElement>();

  const { number, label, commit, size, title, isAlwaysOpen } = $derived(entry);
  const isExpanded = $derived(
    size > 0 && !reader.isEmbedded && (reader.isStepwise || reader.place.expanded.has(number)),
  );
  const hasFiles = $derived(reader.source.snapshots !== null);
  const hasCode = $derived(hasFiles && 'hasCode' in step && step.hasCode);
  /** The step has no files at all, like a chapter of exercises or a lesson that is only text. */
  const isEmpty = $derived('isEmpty' in step && step.isEmpty);
  const resultUrl = $derived(fillTemplate(links.result, commit));
  const sourceUrl = $derived.by(() => {
    if (links.source) return fillTemplate(links.source, commit);
    return hasFiles ? null : forgeLink(links, entry);
  });
  const hidesDiffs = $derived(reader.isExercising || reader.panel?.kind === 'do');
  const hasQuestion = $derived('checks' in step && !!step.checks?.some((each) => each.question));
  const onlyAsks = $derived(hasQuestion && 'changed' in step && step.changed.every(isMarkdown));
  const hasDesk = $derived(hasFiles && !reader.isHandIn);
  /**
   * Whether the prose may have blocks to try, counting parts not loaded yet. They are off while Try
   * it is open, since both write to the same work.
   */
  const mayHaveBlocks = $derived(
    hasDesk &&
      'intro' in step &&
      (step.intro.includes(`class="${BLOCK_CLASS}"`) ||
        (step.changed.length === 0 && step.intro.includes('data-key="prose-'))) &&
      !(reader.panel?.kind === 'try' && reader.place.current === number),
  );
  const wordsOf = (html: string): string =>
    reader.isExercising ? taskOnly(html) : withoutDiffs(html, false);
  const onfile = (path?: string): void => reader.openPanel(number, { kind: 'source', path });
</script>

{#snippet opener(label: string, kind: Panel['kind'], url: string | null, isAtHand: boolean)}
  {#if url}
    <a class="button" href={url} target="_blank" rel="noopener noreferrer">{label}</a>
  {:else if isAtHand && kind === 'do'}
    <!-- Not a toggle: closing the panel by accident would show the answer. -->
    <button onclick={() => reader.openPanel(number, { kind })}>{label}</button>
  {:else if isAtHand}
    {@const isOpen = reader.panel?.kind === kind && reader.place.current === number}
    <button
      aria-expanded={isOpen}
      onclick={() => {
        if (isOpen) reader.panel = null;
        else reader.openPanel(number, { kind });
      }}
    >
      {label}
    </button>
  {/if}
{/snippet}

<article
  class={['step', number === reader.opening ? 'depth-0' : indentClass(number)]}
  data-step={number}
  data-commit={commit}
  tabindex="-1"
  bind:this={article}
>
  {#if 'code' in step}
    <h2 class="step-title">
      <span class="number">{label}</span> <span dir="auto">{shownTitle(title)}</span>
    </h2>
    <Alert problem={step}>
      <button onclick={() => reader.load([entry], new AbortController().signal)}>
        {t('Try again')}
      </button>
    </Alert>
  {:else}
    <Rendered
      class="intro"
      html={hidesDiffs ? wordsOf(step.intro) : step.intro}
      source={reader.source}
      {number}
      {onfile}
    />
  {/if}
  {#if mayHaveBlocks && article && reader.source.snapshots}
    {@const props = { reader, snapshots: reader.source.snapshots, number, article, loadEditor }}
    <Lazy load={() => import('../blocks/TriedBlocks.svelte')}>
      {#snippet children(TriedBlocks)}<TriedBlocks {...props} />{/snippet}
    </Lazy>
  {/if}
  <div class="step-tools">
    {#if reader.isExercising}
      {@render opener(
        t('Result'),
        'result',
        null,
        hasCode && !onlyAsks && reader.source.answers !== 'none',
      )}
    {:else}
      {#if size > 0 && !isAlwaysOpen && !reader.isStepwise}
        <button
          class={{ primary: !isExpanded }}
          aria-expanded={isExpanded}
          onclick={() => reader.go(toggled(reader.place, number), 'stay')}
        >
          {isExpanded
            ? t('− Fold the steps')
            : t('+ Show {n, plural, one {# step} other {# steps}}', { n: size })}
        </button>
      {/if}
      {@render opener(t('Result'), 'result', resultUrl, hasCode && !onlyAsks)}
      {@render opener(t('Source'), 'source', sourceUrl, hasFiles && !isEmpty)}
      {@render opener(
        t('Try it'),
        'try',
        null,
        hasDesk && 'changed' in step && (step.hasCode || step.changed.length > 0),
      )}
      {@render opener(
        t('Do it myself'),
        'do',
        null,
        hasDesk && 'changed' in step && (hasQuestion || (step.changed.length > 0 && !isExpanded)),
      )}
    {/if}
    {#if size === 0 || hasQuestion || !reader.isExercising}
      <label class="choice tick">
        <input
          type="checkbox"
          bind:checked={() => reader.done.has(number), (isDone) => reader.tick(number, isDone)}
        />
        {t('Done')}
      </label>
    {/if}
    {#if reader.isExercising && reader.done.size > 0}
      <span class="help done-count">
        {t('{done} of {total} done', {
          done: reader.done.size,
          total: reader.source.contents.length,
        })}
      </span>
    {/if}
  </div>
  {#if !reader.progress.areKept && reader.done.has(number)}<p class="help" role="alert">
      {t('This browser would not store your tick, so it lasts only until you leave.')}
    </p>{/if}
  {#if !isExpanded && 'changes' in step}
    <Rendered
      class="changes"
      html={hidesDiffs ? withoutDiffs(step.changes, true) : step.changes}
      source={reader.source}
      {number}
      {onfile}
    />
  {/if}
</article>
