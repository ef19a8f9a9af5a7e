<script lang="ts">
  import { toProblem } from '../../base/errors.ts';
  import { newLinesOf } from '../../exercise/check/step-code.ts';
  import { fileAt, type Exercise } from '../../exercise/exercise.ts';
  import { message, t } from '../../messages/messages.ts';
  import { frameHtml, noteHtml } from '../../render/file-frame.ts';
  import { wholeFileHtml } from '../../render/rows.ts';
  import type { TutorialSource } from '../../render/tutorial.ts';
  import Rendered from '../reader/Rendered.svelte';
  import Alert from '../ui/Alert.svelte';
  import { bringIntoSight } from '../ui/bring-into-sight.ts';

  interface Props {
    source: TutorialSource;
    exercise: Exercise;
    path: string;
    /** Whether a hand-in of the present code would say that the solution was seen. */
    isTold: boolean;
  }
  let { source, exercise, path, isTold }: Props = $props();
  const { answer, goal, start } = $derived(exercise);

  /** The lines that the step asks for are marked. */
  async function solutionHtml(shown: string): Promise<string> {
    const file = fileAt(goal, shown);
    const lines = file && (await source.lines(answer.number, file));
    if (!file || !lines)
      return frameHtml({ path: shown }, noteHtml(message('The author has no such text.')));
    const rows = wholeFileHtml(lines, await newLinesOf(start.do, goal, shown));
    return frameHtml(
      { path: shown, data: { blob: file.id } },
      `<div class="listing one-sided">${rows}</div>`,
    );
  }

  let wasShown = false;

  function showFirstChange(holder: HTMLElement): void {
    // Only when it is asked for: a learner who chooses another file wants to stay in the editor.
    if (!wasShown && holder.parentElement) bringIntoSight(holder.parentElement);
    wasShown = true;
    const row = holder.querySelector<HTMLElement>('ins');
    if (row) holder.parentElement?.scrollTo(0, row.offsetTop - 80);
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<section class="authors-code" aria-labelledby="solution-title" tabindex="0">
  <h3 id="solution-title">{t('The author’s solution')}</h3>
  {#if source.answers}<p class="help">
      {isTold
        ? t('Your hand-in will say that you saw it.')
        : t(
            'You passed without it. Only if you change your code will your hand-in say that you saw it.',
          )}
    </p>{/if}
  {#await solutionHtml(path) then html}
    <div {@attach showFirstChange}>
      <Rendered class="source-file" {html} {source} number={answer.number} />
    </div>
  {:catch error}
    <Alert problem={toProblem(error)} />
  {/await}
</section>
