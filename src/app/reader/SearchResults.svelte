<script lang="ts">
  import { getAbortSignal, untrack } from 'svelte';
  import { toProblem } from '../../base/errors.ts';
  import { t } from '../../messages/messages.ts';
  import { MOST_HITS } from '../../outline/search.ts';
  import { shownTitle } from '../../render/tutorial.ts';
  import Alert from '../ui/Alert.svelte';
  import { CodeFinder } from './code-finder.svelte.ts';
  import CodeResults from './CodeResults.svelte';
  import type { ReaderState } from './reader-state.svelte.ts';

  let { reader, query }: { reader: ReaderState; query: string } = $props();

  const { source } = $derived(reader);
  const text = $derived(query.trim());
  /**
   * In exercise mode, solution steps are left out of the results, since their text may hold an
   * answer.
   */
  const hidden = $derived(
    new Set(
      source.contents
        .filter((each) => reader.isExercising && each.isSolution)
        .map(({ number }) => number),
    ),
  );
  /**
   * No search of code during an exercise: even a bare hit would tell a learner that their guess is
   * right.
   */
  const hidesCode = $derived(reader.isExercising || reader.panel?.kind === 'do');
  const finder = $derived(text && source.code && !hidesCode ? new CodeFinder() : null);
  const stepsInCode = $derived(new Set(finder?.hits.map(({ number }) => number)).size);
  const hasNoCode = $derived(!finder || (finder.isDone && !finder.problem && stepsInCode === 0));

  $effect.pre(() => {
    const [running, signal] = [finder, getAbortSignal()];
    untrack(() => source.code && void running?.run(source.code, text, signal));
  });
</script>

<nav class="contents" aria-label={t('Search results')}>
  {#await source.search(text)}
    <p class="help patient" role="status">{t('Searching…')}</p>
  {:then found}
    {@const hits = found.filter(({ number }) => !hidden.has(number))}
    <p class="help" role="status">
      {#if hits.length === 0}
        {hasNoCode ? t('No step has that. Try fewer words.') : t('No title or prose has that.')}
      {:else if found.length === MOST_HITS}
        {t('The first {n, plural, one {# step} other {# steps}}', { n: hits.length })}
      {:else}
        {t('Found {n, plural, one {# step} other {# steps}}', { n: hits.length })}
      {/if}
    </p>
    <ol>
      {#each hits as { number, label, title, excerpt } (number)}
        <li>
          <a href="#{number}">
            {#if label}<span class="number">{label}</span>{/if}
            <span dir="auto">{shownTitle(title)} <small>{excerpt}</small></span>
          </a>
        </li>
      {/each}
    </ol>
  {:catch error}
    <Alert problem={toProblem(error)} />
  {/await}
  {#if finder}
    <div role="group" aria-label={t('In the code')}>
      <p class="help" role="status">
        {#if !finder.isDone}
          {t('Searching the code…')}
        {:else if stepsInCode > 0}
          {t(
            '{n, plural, one {# step adds or removes} other {# steps add or remove}} it in the code',
            {
              n: stepsInCode,
            },
          )}
        {/if}
      </p>
      {#key finder}<CodeResults {reader} {text} hits={finder.hits} />{/key}
      {#if finder.problem}<Alert problem={finder.problem} />{/if}
      {#if finder.skipsSolutions}<p class="help">{t('Hidden solutions are not searched.')}</p>{/if}
    </div>
  {:else if source.code}
    <p class="help">{t('The code is not searched while you write it yourself.')}</p>
  {:else}
    <p class="help">
      {t('This site searches titles, prose and the names of files, but not code.')}
    </p>
  {/if}
</nav>
