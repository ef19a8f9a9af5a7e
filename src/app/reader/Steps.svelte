<script lang="ts">
  import { getAbortSignal, tick, untrack, type Snippet } from 'svelte';
  import { message, t } from '../../messages/messages.ts';
  import { shownTitle, type Links } from '../../render/tutorial.ts';
  import Alert from '../ui/Alert.svelte';
  import type { LoadEditor } from '../ui/code-editor.ts';
  import Lazy from '../ui/Lazy.svelte';
  import { pointInDiff } from './point-in-diff.ts';
  import type { ReaderState } from './reader-state.svelte.ts';
  import Rendered from './Rendered.svelte';
  import SectionAbove from './SectionAbove.svelte';
  import StepView from './StepView.svelte';

  interface Props {
    reader: ReaderState;
    links: Links;
    loadEditor: LoadEditor;
    /** Shown above the steps. */
    children: Snippet;
  }
  let { reader, links, loadEditor, children }: Props = $props();

  const { steps, loaded, source } = $derived(reader);
  const { above, answer } = $derived(reader.context);
  /** A step that only asks questions has no result to show. */
  const goal = $derived(
    reader.exercise?.asked.length && !reader.exercise.lacksAnswer ? reader.exercise : null,
  );
  const next = $derived(reader.neighbour(1));
  const isLoaded = $derived(steps.shown.every(({ number }) => loaded.has(number)));
  /**
   * A folded section that is alone on the page and has no diff, so that all its content is in its
   * steps.
   */
  const unopened = $derived.by(() => {
    const [entry, ...others] = steps.shown;
    if (!entry?.size || others.length > 0 || reader.isEmbedded) return null;
    const step = loaded.get(entry.number);
    return step && 'changes' in step && !step.changes ? entry : null;
  });
  let holder: HTMLElement;

  $effect(() => {
    const entries = [...steps.shown, ...above, ...(answer ? [answer] : [])];
    const signal = getAbortSignal();
    untrack(() => void reader.load(entries, signal));
  });

  // Scrolls to the step once it and its neighbours have loaded, since their heights decide where it
  // is.
  $effect(() => {
    if (!reader.arriving) return;
    const { number, focusFrom } = reader.arriving;
    const index = steps.shown.findIndex((entry) => entry.number === number);
    if (!steps.shown.slice(0, index + 4).every((entry) => loaded.has(entry.number))) return;
    const article = holder.querySelector<HTMLElement>(`[data-step="${number}"]`);
    if (reader.isExercising)
      for (const each of [holder, holder.closest('.reader')]) each?.scrollTo(0, 0);
    else if (number !== reader.opening && !reader.isPresenting) article?.scrollIntoView();
    // A panel is as tall as the window, so scroll the masthead out of the way.
    else if (reader.panel) holder.closest('.reader')?.scrollIntoView();
    // Scroll only to the top of the reader, so that Next stays under the finger that pressed it.
    else scrollBy(0, Math.min(0, holder.closest('.reader')?.getBoundingClientRect().top ?? 0));
    // While the step loaded, the reader may have begun to type somewhere else, such as in Search.
    const hasMovedOn = ![focusFrom, document.body].includes(document.activeElement);
    if (focusFrom && !hasMovedOn) article?.focus({ preventScroll: true });
    reader.arriving = null;
    const { pointing } = reader;
    reader.pointing = null;
    // Ignore a failure to fetch folded lines, since the step itself is already in sight.
    if (article && pointing?.number === number)
      void tick()
        .then(() => pointInDiff(article, pointing, source))
        .catch(() => {});
  });

  function notePassing(): void {
    const inSight = [...holder.querySelectorAll<HTMLElement>('[data-step]')].filter((article) => {
      const { top, bottom } = article.getBoundingClientRect();
      return bottom > innerHeight / 4 && top < innerHeight * 0.8;
    });
    const numbers = inSight.map(({ dataset }) => dataset.step);
    const { current } = reader.place;
    reader.here = numbers.includes(current) ? current : (numbers[0] ?? current);
  }
</script>

<svelte:window onscroll={notePassing} />

<!-- In exercise mode this box scrolls, so the keyboard has to reach it. -->
<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div class="steps" tabindex={reader.isExercising ? 0 : undefined} bind:this={holder}>
  {@render children()}
  {#if reader.missing}
    <Alert
      problem={{
        message: message('This tutorial has no step {number}.', { number: reader.missing }),
        hint: message('Here is step {number} instead.', { number: reader.place.current }),
      }}
    />
  {/if}
  {#if steps.before}
    <p>
      <button onclick={steps.growBack}>
        {t('Show earlier steps ({n, plural, one {# more step} other {# more steps}})', {
          n: steps.before,
        })}
      </button>
    </p>
  {/if}
  {#each above as entry (entry.number)}<SectionAbove {reader} {entry} />{/each}
  {#each steps.shown as entry (entry.number)}
    {@const step = loaded.get(entry.number)}
    {#if step}<StepView {reader} {entry} {step} {links} {loadEditor} />{/if}
  {/each}
  {#if answer && reader.proseOf(answer.number) !== reader.proseOf(reader.place.current)}
    <Rendered class="intro" html={reader.proseOf(answer.number)} {source} number={answer.number} />
  {/if}
  {#if !isLoaded}
    <p class="help patient" role="status">{t('Getting the steps ready…')}</p>
  {:else if steps.after}
    <p>
      <button onclick={steps.growForward}>
        {t('Show later steps ({n, plural, one {# more step} other {# more steps}})', {
          n: steps.after,
        })}
      </button>
    </p>
  {:else if unopened}
    <a class="onward" href="#{unopened.number}.1">
      <small>{t('Read on')}</small>
      {shownTitle(reader.entry(`${unopened.number}.1`)?.title)}
    </a>
  {:else if next}
    <a class="onward" href="#{next.number}">
      <small>{t('Read on')}</small>
      {next.label && `${next.label} · `}{shownTitle(next.title)}
    </a>
  {:else if !reader.isEmbedded && (!reader.isExercising || !reader.isWriting)}
    <p class="the-end">{t('That was the last step.')}</p>
  {/if}
  {#if reader.isExercising && reader.isWriting && source.snapshots && source.answers !== 'none'}
    {@const { snapshots } = source}
    <Lazy load={() => import('../learner/GoalView.svelte')}>
      {#snippet children(GoalView)}<GoalView {snapshots} exercise={goal} />{/snippet}
    </Lazy>
  {/if}
</div>
