<!-- Stands before a file that the author wrote, where it has the answer to a step that is still to be done. -->
<script lang="ts">
  import { getAbortSignal, untrack, type Snippet } from 'svelte';
  import { listFirst } from '../../base/words.ts';
  import { t } from '../../messages/messages.ts';
  import type { ContentsEntry } from '../../render/tutorial.ts';
  import type { ReaderState } from '../reader/reader-state.svelte.ts';
  import { answersIn } from './answers-in.ts';
  import type { LearnerCopy } from './learner-copy.svelte.ts';

  interface Props {
    reader: ReaderState;
    copy: LearnerCopy;
    path: string;
    children: Snippet;
  }
  let { reader, copy, path, children }: Props = $props();

  const MOST_NAMED = 3;
  const { shownAnswers, source } = untrack(() => reader);
  const isAuthors = untrack(() => !Object.hasOwn(copy.edits, path));
  /** Null until it is known. */
  let givenAway = $state.raw<ContentsEntry[] | null>(shownAnswers && isAuthors ? null : []);

  async function look(signal: AbortSignal): Promise<void> {
    if (!shownAnswers || !isAuthors) return;
    const found = await answersIn(shownAnswers, copy, path);
    if (signal.aborted) return;
    if (source.answers === 'request') givenAway = found;
    else await show(found);
  }

  async function show(steps: ContentsEntry[]): Promise<void> {
    await shownAnswers?.note(steps).catch(() => {});
    givenAway = [];
  }

  $effect(() => {
    const signal = getAbortSignal();
    // The editor says why a file cannot be read.
    untrack(() => look(signal).catch(() => (givenAway = [])));
  });
</script>

{#if givenAway?.[0]}
  {@const steps = givenAway}
  {@const first = givenAway[0].number}
  <div class="card" role="status">
    <p>
      {t('The author’s {path} has the answer to {steps}, which you have not passed yet.', {
        path,
        steps: listFirst(
          MOST_NAMED,
          steps.map(({ number }) => reader.nameOf(number)),
        ),
      })}
      {t('If you look, and do that work afterwards, your hand-in will say that you saw it.')}
    </p>
    <p class="dialog-choices">
      <a class="button primary" href="#{first}">
        {t('Go to {step}', { step: reader.nameOf(first) })}
      </a>
      <button onclick={() => show(steps)}>{t('Show the author’s code')}</button>
    </p>
  </div>
{:else if givenAway}
  {@render children()}
{/if}
