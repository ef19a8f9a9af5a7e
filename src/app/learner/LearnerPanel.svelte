<!-- Try it and Do it myself. It outlasts a change of step, which keeps the runtimes warm. -->
<script lang="ts">
  import { getAbortSignal, untrack } from 'svelte';
  import { toProblem, type Problem } from '../../base/errors.ts';
  import type { Trial } from '../../exercise/check/verdict.ts';
  import { carriedInto, fileAt, openExercise, textAt, withTexts } from '../../exercise/exercise.ts';
  import { asksOnlyQuestions } from '../../exercise/questions.ts';
  import { gatherFrom, planRun, type FileSet } from '../../exercise/runnable.ts';
  import { subjectOf } from '../../exercise/step-through/of-verdict.ts';
  import { earlierEdits, workKey } from '../../exercise/stored-work.ts';
  import { isAfterSolution, type Edits, type Mode } from '../../library/work.ts';
  import { message, t } from '../../messages/messages.ts';
  import { zipFiles } from '../../publish/zip/add-files.ts';
  import type { Snapshots } from '../../render/tutorial.ts';
  import type { Place, TestOutcome } from '../../run/protocol.ts';
  import StepMark from '../hand-in/StepMark.svelte';
  import type { ReaderState } from '../reader/reader-state.svelte.ts';
  import Rendered from '../reader/Rendered.svelte';
  import { offerOwnFiles } from '../result/own-files.ts';
  import { ResultRun } from '../result/result-run.svelte.ts';
  import ResultPanel from '../result/ResultPanel.svelte';
  import { Sandbox } from '../result/sandbox.ts';
  import Alert from '../ui/Alert.svelte';
  import type { LoadEditor } from '../ui/code-editor.ts';
  import { saveFile } from '../ui/save-file.ts';
  import Sentence from '../ui/Sentence.svelte';
  import { Coach } from './coach.svelte.ts';
  import Desk from './Desk.svelte';
  import GoalView from './GoalView.svelte';
  import HandIn from './HandIn.svelte';
  import { LearnerCopy } from './learner-copy.svelte.ts';
  import Solution from './Solution.svelte';
  import { withoutDiffs } from './without-diffs.ts';

  interface Props {
    reader: ReaderState;
    snapshots: Snapshots;
    number: string;
    mode: Mode;
    title: string;
    loadEditor: LoadEditor;
  }
  let { reader, snapshots, number, mode, title, loadEditor }: Props = $props();

  /** A page is shown again this soon after the last key. */
  const PAUSE_MS = 200;
  /** Check gets ready when the learner stops to think. */
  const PREPARE_AFTER_MS = 2000;
  const { source } = $derived(reader);
  const run = untrack(() => new ResultRun(snapshots));
  run.onshow = noteGivenFile;
  let checkSandbox: Sandbox;
  let opened = $state.raw<{
    copy: LearnerCopy;
    coach: Coach;
    earlier: Edits | null;
    first: FileSet;
  } | null>(null);
  let problem = $state.raw<Problem | null>(null);
  let place = $state.raw<Place>({});
  let showsSolution = $state(false);
  let chosen = $state('');
  /** The learner came from this step's text. On a small screen they have not seen any other's. */
  const openedAt = untrack(() => number);
  const step = $derived(reader.loaded.get(number));
  const onlyAsks = $derived(opened?.copy.mode === 'do' && asksOnlyQuestions(opened.copy.exercise));
  /** With no words, the result is all that says what to do. Exercise mode always shows it. */
  const showsGoal = $derived(
    mode === 'do' && !reader.isExercising && source.answers !== 'none' && !reader.proseOf(number),
  );
  const firstInside = $derived(
    source.contents.find((entry) => entry.size === 0 && entry.number.startsWith(`${number}.`)),
  );

  /** Whether a step begins from the learner's own code. One who is reading may only have played with it. */
  function goesOn(index: number): boolean {
    const before = source.contents.slice(0, index).findLast(({ size }) => size === 0);
    return reader.isExercising || reader.done.has(before?.number ?? '');
  }

  async function open(at: string, as: Mode, signal: AbortSignal): Promise<void> {
    const index = source.contents.findIndex((entry) => entry.number === at);
    const exercise = await openExercise(source, snapshots, at);
    await reader.progress.ready;
    await reader.shownAnswers?.settle(index);
    const before =
      as === 'do' ? await earlierEdits(reader.own, snapshots, index).catch(() => null) : null;
    const earlier = before && carriedInto(exercise, before);
    const start = goesOn(index) && !asksOnlyQuestions(exercise) ? earlier : null;
    const copy = await LearnerCopy.open(exercise, workKey(reader.own, index, as), start);
    // The author's files tell which program this is; the learner's may still be empty.
    const { first } = await planRun(exercise.goal, exercise.changed);
    if (signal.aborted) return;
    chosen = first?.path ?? '';
    place = { path: exercise.asked[0] ?? first?.path ?? exercise.goal.files[0]?.path };
    showsSolution = false;
    opened = { copy, coach: new Coach(copy, earlier, loadEditor), earlier, first: copy.files };
  }

  $effect(() => {
    const at = number;
    const as = mode;
    const signal = getAbortSignal();
    untrack(() => {
      opened = null;
      problem = null;
      open(at, as, signal).catch((error) => (problem = toProblem(error)));
    });
  });

  $effect(() => {
    reader.exercise = opened?.copy.exercise ?? null;
    return () => (reader.exercise = null);
  });

  $effect(() => {
    const { path = '' } = reader.linkedFile ?? {};
    untrack(() => {
      if (opened && fileAt(opened.copy.files, path)) place = { path };
    });
  });

  $effect(() => {
    const copy = opened?.copy;
    if (showsSolution || opened?.coach.hints.some(({ code }) => code))
      untrack(() => copy?.noteSolutionSeen());
  });

  /** The author's file for one step holds the answers to those before it. */
  function noteSight(files: FileSet, path: string): void {
    if (opened) void reader.shownAnswers?.see(opened.copy.exercise.answer.number, files, path);
  }

  function noteGivenFile(path: string): void {
    if (opened && !Object.hasOwn(opened.copy.edits, path)) noteSight(opened.copy.files, path);
  }

  $effect(() => {
    const { path } = place;
    if (!opened || !path || onlyAsks) return;
    if (showsSolution) noteSight(opened.copy.exercise.goal, path);
    else untrack(() => noteGivenFile(path));
  });

  function runAgain(focus: boolean): void {
    const files = opened?.copy.files;
    const root = run.current?.target.root;
    if (files && run.current)
      void run.start({
        ...run.current,
        focus,
        input: undefined,
        replay: undefined,
        gather: (path) => gatherFrom(files, path, root),
      });
  }

  $effect(() => {
    void opened?.copy.edits;
    if (untrack(() => run.current?.target.kind !== 'page' || run.state === 'stopped')) return;
    const timer = setTimeout(() => runAgain(false), PAUSE_MS);
    return () => clearTimeout(timer);
  });

  async function check({ copy, coach }: NonNullable<typeof opened>): Promise<void> {
    const numbers = [number, copy.exercise.answer.number];
    if (await coach.check(checkSandbox))
      for (const each of numbers) reader.progress.tick(each, true);
    // Run the shown tests again if they may disagree with the verdict, such as old failures beside
    // a pass.
    const showsFailure = run.transcript.tests.some(({ outcome }) => outcome === 'failed');
    const isStale = coach.verdict?.outcome === 'passed' || !showsFailure;
    if (isStale && run.current?.target.kind === 'tests') runAgain(false);
    const again = coach.verdict?.again;
    if (again?.replay?.marked) await runTrial(copy, again);
  }

  $effect(() => {
    const { copy, coach } = opened ?? {};
    if (!copy?.isChanged) return;
    const timer = setTimeout(() => coach?.prepare(checkSandbox), PREPARE_AFTER_MS);
    return () => clearTimeout(timer);
  });

  async function runTrial(copy: LearnerCopy, trial: Trial): Promise<void> {
    const { path, input, addition = '', replay } = trial;
    const files = withTexts(copy.files, { [path]: (await textAt(copy.files, path)) + addition });
    const { targets } = await planRun(copy.exercise.goal, copy.exercise.changed);
    const target = targets.find((each) => each.path === path);
    if (target)
      await run.start({
        target,
        input,
        replay,
        gather: (at) => gatherFrom(files, at, target.root),
      });
  }

  async function stepThrough(
    { copy, coach: { verdict } }: NonNullable<typeof opened>,
    test?: TestOutcome,
  ): Promise<void> {
    const subject = verdict && (await subjectOf(verdict, copy.exercise, copy.files, test));
    if (subject) run.openStepper(subject);
  }

  async function downloadFiles({ files, read }: FileSet): Promise<void> {
    const zip = await zipFiles('my-files', files, async (file) => (await read(file)).bytes);
    saveFile(zip, `${title} ${reader.nameOf(number)}`, 'zip');
  }

  offerOwnFiles(() => {
    if (opened) downloadFiles(opened.copy.files).catch((error) => (run.problem = toProblem(error)));
  });

  function holdCheckSandbox(holder: HTMLElement): () => void {
    checkSandbox = new Sandbox(holder, snapshots, t('Check'));
    return () => checkSandbox.close();
  }
</script>

{#snippet onward(isPrimary: boolean)}
  {@const after = source.contents.slice(
    source.contents.findIndex((entry) => entry.number === opened?.copy.exercise.answer.number) + 1,
  )}
  <!-- Exercise mode has a page for a section's own text. -->
  {@const next = reader.isExercising
    ? reader.neighbour(1)
    : after.find((entry) => entry.size === 0 && !entry.number.startsWith(`${number}.`))}
  {#if next}<p>
      <a class={{ button: isPrimary, primary: isPrimary }} href="#{next.number}">
        {t('On to {step}', { step: reader.nameOf(next.number) })}
      </a>
    </p>{:else if isPrimary}
    <p>{t('That was the last step. To hand in your work, press Download my work.')}</p>
  {/if}
{/snippet}

<div class={['learner', { 'only-asks': onlyAsks }]}>
  {#if step && 'intro' in step && !reader.isExercising}
    {#key number}
      <details class="instructions" open={number !== openedAt}>
        <summary>{t('What to do')}</summary>
        <Rendered class="intro" html={withoutDiffs(step.intro, false)} {source} {number} />
      </details>
    {/key}
  {/if}
  <div class="desk">
    <StepMark {reader} {number} />
    {#if mode === 'do' && firstInside && !reader.isEmbedded}
      <p class="help">
        <Sentence
          of={message(
            'This is a whole section at once. For less, <link>begin with {step}</link>.',
            { step: reader.nameOf(firstInside.number) },
          )}
        >
          {#snippet link(text)}<a href="#{firstInside.number}">{text}</a>{/snippet}
        </Sentence>
      </p>
    {/if}
    {#if problem}
      <Alert {problem} />
    {:else if opened}
      {@const current = opened}
      {#key current}
        <Desk
          {...current}
          bind:place
          bind:showsSolution
          {loadEditor}
          hasAnswers={source.answers !== 'none' && !current.copy.exercise.lacksAnswer}
          oncheck={() => check(current)}
          onrun={() => runAgain(run.current?.target.kind === 'program')}
          onagain={(trial) => runTrial(current.copy, trial)}
          onstep={(test) => stepThrough(current, test)}
          onward={reader.isEmbedded ? undefined : onward}
        />
      {/key}
    {:else}
      <p class="help patient" role="status">{t('Getting the files…')}</p>
    {/if}
  </div>
  <div class="beside">
    {#if opened && showsSolution && place.path && !onlyAsks}<Solution
        {source}
        exercise={opened.copy.exercise}
        path={place.path}
        isTold={isAfterSolution(opened.copy.versions)}
      />{/if}
    {#if showsGoal && !showsSolution && opened?.copy.exercise.asked.length}
      <GoalView {snapshots} exercise={opened.copy.exercise} />
    {/if}
    <section class="own-result" aria-label={t('Result')}>
      <ResultPanel
        {run}
        set={(!onlyAsks && opened?.first) || null}
        latest={() => opened?.copy.files ?? null}
        changed={opened?.copy.exercise.changed ?? []}
        {chosen}
        onchoose={(path) => (chosen = path)}
        onplace={({ path, line }) => (place = { path, line })}
      />
    </section>
  </div>
  {#if opened}<HandIn {source} {title} />{/if}
  <div class="check-frame" inert {@attach holdCheckSandbox}></div>
</div>
