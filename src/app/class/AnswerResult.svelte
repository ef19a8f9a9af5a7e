<!-- A learner's answer, running, with what Check made of it. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { ownFile } from '../../base/build.ts';
  import { toProblem } from '../../base/errors.ts';
  import type { Trial, Verdict } from '../../exercise/check/verdict.ts';
  import { textAt, withTexts, type Exercise } from '../../exercise/exercise.ts';
  import type { HandedInStep } from '../../exercise/hand-in/hand-in.ts';
  import { filesOf } from '../../exercise/marking/own-changes.ts';
  import { asksOnlyQuestions } from '../../exercise/questions.ts';
  import { gatherFrom, planRun, type FileSet } from '../../exercise/runnable.ts';
  import { t } from '../../messages/messages.ts';
  import type { Place } from '../../run/protocol.ts';
  import VerdictView from '../learner/VerdictView.svelte';
  import { ResultRun } from '../result/result-run.svelte.ts';
  import ResultPanel from '../result/ResultPanel.svelte';

  interface Props {
    exercise: Exercise | undefined;
    work: HandedInStep;
    verdict: Verdict | undefined;
    onplace: (place: Place) => void;
  }
  let { exercise: given, work, verdict, onplace }: Props = $props();

  // Each answer gets a component of its own, so that no page sees what another learner's has stored.
  const run = new ResultRun({ ownFile });
  const exercise = untrack(() => given);
  const files = untrack(() => filesOf(exercise, work));
  const changed = exercise?.changed ?? untrack(() => Object.keys(work.edits));
  // The author's files tell which program this is, as they did for the learner.
  const plan = planRun(exercise?.goal ?? files, changed);
  let set = $state.raw<FileSet | null>(null);
  let chosen = $state('');

  plan.then(
    ({ first }) => {
      chosen = first?.path ?? '';
      set = files;
    },
    (error) => (run.problem = toProblem(error)),
  );

  async function runTrial({ path, input, addition = '', replay }: Trial): Promise<void> {
    const tried = withTexts(files, { [path]: (await textAt(files, path)) + addition });
    const target = (await plan).targets.find((each) => each.path === path);
    if (!target) return;
    await run.start({ target, input, replay, gather: (at) => gatherFrom(tried, at, target.root) });
  }
</script>

{#if verdict}
  <h3>{t('What Check would tell them')}</h3>
  <div class="advice"><VerdictView {verdict} {onplace} onagain={runTrial} /></div>
{/if}
{#if !exercise || !asksOnlyQuestions(exercise)}
  <section class="own-result" aria-label={t('Result')}>
    <ResultPanel {run} {set} {changed} {chosen} onchoose={(path) => (chosen = path)} {onplace} />
  </section>
{/if}
