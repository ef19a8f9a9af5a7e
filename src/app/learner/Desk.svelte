<!-- One step's files in an editor, with what helps a learner to get them right. -->
<script lang="ts">
  import { onDestroy, untrack, type Snippet } from 'svelte';
  import { baseName } from '../../base/paths.ts';
  import { naturalOrder } from '../../base/words.ts';
  import type { Trial } from '../../exercise/check/verdict.ts';
  import { fileAt, isRegular } from '../../exercise/exercise.ts';
  import { withoutFile } from '../../exercise/own-files.ts';
  import { asksOnlyQuestions, questionsOf } from '../../exercise/questions.ts';
  import { earlierVersions, hasClash } from '../../exercise/work-history.ts';
  import { hasEdits, isSameEdits, type Edits } from '../../library/work.ts';
  import { say, t } from '../../messages/messages.ts';
  import type { Place, TestOutcome } from '../../run/protocol.ts';
  import { NOT_SOURCE } from '../../run/target.ts';
  import WordsAtPlace from '../result/WordsAtPlace.svelte';
  import Alert from '../ui/Alert.svelte';
  import { bringIntoSight } from '../ui/bring-into-sight.ts';
  import type { LoadEditor } from '../ui/code-editor.ts';
  import PlainCode from '../ui/PlainCode.svelte';
  import AddFile from './AddFile.svelte';
  import AuthorsText from './AuthorsText.svelte';
  import type { Coach } from './coach.svelte.ts';
  import EarlierVersions from './EarlierVersions.svelte';
  import FileEditor from './FileEditor.svelte';
  import type { LearnerCopy } from './learner-copy.svelte.ts';
  import Questions from './Questions.svelte';
  import VerdictView from './VerdictView.svelte';

  interface Props {
    copy: LearnerCopy;
    coach: Coach;
    /** The learner's own files from the step before. */
    earlier: Edits | null;
    place: Place;
    showsSolution: boolean;
    /** False where the author's answers were left out. */
    hasAnswers: boolean;
    loadEditor: LoadEditor;
    oncheck: () => void;
    onrun: () => void;
    onagain: (trial: Trial) => void;
    onstep: (test?: TestOutcome) => void;
    /** The way to the next step, which may be the main thing to do. */
    onward?: Snippet<[isPrimary: boolean]>;
  }
  let {
    copy,
    coach,
    earlier,
    place = $bindable(),
    showsSolution = $bindable(),
    hasAnswers,
    loadEditor,
    oncheck,
    onrun,
    onagain,
    onstep,
    onward,
  }: Props = $props();
  const id = $props.id();

  const MOST_LISTED = 500;
  let advice: HTMLElement;
  let showsVersions = $state(false);
  let isAdding = $state(false);
  const { asked, start } = $derived(copy.exercise);
  const questions = $derived(questionsOf(copy.exercise.checks));
  const hasCode = $derived(copy.mode === 'try' || !asksOnlyQuestions(copy.exercise));
  const hasTask = $derived(asked.length > 0 || questions.length > 0);
  const codePaths = $derived(
    Object.keys(copy.edits).filter((each) => !questions.some(({ path }) => path === each)),
  );
  const path = $derived(place.path ?? '');
  const isPassed = $derived(coach.verdict?.outcome === 'passed');
  /**
   * Whether the code began as the learner's from the step before. Typing does not update this, or
   * the editor would shift.
   */
  const wasAsBefore = $derived.by(() => {
    void copy.replacements;
    return untrack(() => earlier !== null && isSameEdits(copy.edits, earlier));
  });
  const hasGaps = $derived(copy.exercise.withheld?.hasGaps);
  const isOwnFile = $derived(codePaths.includes(path) && !fileAt(start[copy.mode], path));
  const paths = $derived.by(() => {
    const others = start[copy.mode].files
      .filter((file) => isRegular(file) && !NOT_SOURCE.test(file.path))
      .map((file) => file.path);
    return new Set(
      [...asked, ...others.sort(naturalOrder).slice(0, MOST_LISTED), ...codePaths, path].filter(
        Boolean,
      ),
    );
  });
  const onplace = (wanted: Place): void => {
    place = { path: wanted.path, line: wanted.line };
  };

  $effect(() => {
    void copy.edits;
    void path;
    coach.hasMoreHints = true;
  });
  const own = untrack(() => coach);
  onDestroy(() => own.cancel());
  $effect(() => untrack(() => copy.watch(() => own.clear())));

  // Scroll to the verdict: in one column, it may be far above where Check was pressed.
  $effect(() => {
    if (coach.verdict || coach.isChecking) bringIntoSight(advice);
  });

  function replace(version: Parameters<LearnerCopy['replace']>[0]): void {
    showsVersions = false;
    coach.clear();
    copy.replace(version);
  }

  function reset(): void {
    coach.clear();
    copy.reset();
  }

  function undo(): void {
    coach.clear();
    copy.undo();
  }

  // If Remove, Reset or Undo deleted the open file, open another.
  $effect.pre(() => {
    const { files } = copy;
    untrack(() => {
      if (path && !fileAt(files, path)) onplace({ path: asked[0] ?? files.files[0]?.path });
    });
  });
</script>

{#snippet authorsHint(text: string)}
  <p>
    <strong>{t('The author’s hint:')}</strong>
    <span class="authors-hint" dir="auto"><AuthorsText text={text.trim()} /></span>
  </p>
{/snippet}

{#if questions.length > 0}<Questions {copy} {questions} {showsSolution} />{/if}
<div class="desk-tools">
  <button
    class={{ primary: hasTask && !isPassed }}
    disabled={coach.isChecking || !hasTask}
    onclick={oncheck}
  >
    {t('Check')}
  </button>
  {#if hasCode}
    <button disabled={!coach.hasMoreHints || asked.length === 0} onclick={() => coach.hint(path)}>
      {t('Hint')}
    </button>
  {/if}
  {#if hasAnswers}
    <button aria-pressed={showsSolution} onclick={() => (showsSolution = !showsSolution)}>
      {t('Show solution')}
    </button>
  {/if}
  <button disabled={!copy.isChanged} onclick={reset}>{t('Reset')}</button>
  {#if copy.canUndo}
    <button class="link" onclick={undo}>{t('Undo')}</button>
  {/if}
  {#if earlier && hasCode && codePaths.length === 0}
    <button class="link" onclick={() => replace({ edits: { ...earlier, ...copy.edits } })}>
      {t('Go on from my own code')}
    </button>
  {/if}
</div>
<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div
  class="advice"
  bind:this={advice}
  tabindex={coach.verdict || coach.hints.length > 0 ? 0 : undefined}
>
  {#if copy.problem}<Alert problem={copy.problem}>
      <p>
        {t('Your code is held while this page is open. Download your work before you close it.')}
      </p>
    </Alert>{/if}
  {#if hasClash(copy.versions)}
    <p role="status">
      {t(
        'This step was changed in another tab or on another computer too. The other code is under Earlier versions.',
      )}
    </p>
  {/if}
  {#if coach.problem}<Alert problem={coach.problem} />{/if}
  {#if coach.isChecking}
    <p class="help">
      <span role="status">{t('Checking…')}</span>
      <button class="link" onclick={() => coach.cancel()}>{t('Cancel')}</button>
    </p>
  {:else if coach.verdict}
    <VerdictView verdict={coach.verdict} {onplace} {onagain} {onstep} />
    {#if coach.verdict.hint && coach.hints.length === 0}
      {@render authorsHint(coach.verdict.hint)}
    {/if}
    {#if coach.verdict.outcome !== 'failed'}{@render onward?.(isPassed)}{/if}
  {:else if !hasTask && copy.mode === 'do'}
    <p>{t('This step has nothing for you to write.')}</p>
    {@render onward?.(true)}
  {:else if wasAsBefore}
    <p class="help">
      {t('This goes on from your own code.')}
      {#if hasAnswers || hasGaps}
        <button class="link" onclick={() => replace({ edits: {} })}>
          {t('Start from the author’s instead')}
        </button>
      {/if}
    </p>
  {:else if hasGaps}
    <p class="help">
      {t('The starting files lack some lines that you write in another lesson. Put yours in.')}
      {t('Code that cannot run without them has been turned into comments.')}
    </p>
  {/if}
  <div role="status">
    {#each coach.hints as hint, index (index)}
      <div {@attach bringIntoSight}>
        {#if hint.isAuthors}
          {@render authorsHint(say(hint.message))}
        {:else}
          <p><WordsAtPlace about={hint} {onplace} /></p>
        {/if}
        {#if hint.code}<pre><PlainCode text={hint.code} /></pre>{/if}
      </div>
    {/each}
    {#if coach.hints.length > 0 && coach.hasMoreHints}
      <p class="help" {@attach bringIntoSight}>{t('Press Hint again for more.')}</p>
    {/if}
  </div>
</div>
<div class="file-choice-row">
  {#if hasCode}
    <label for={id}>{t('File')}</label>
    <select {id} bind:value={() => path, (chosen) => onplace({ path: chosen })}>
      {#each paths as each (each)}<option>{each}</option>{/each}
    </select>
  {/if}
  {#if asked.length > 1 && copy.mode === 'do'}<span class="help">
      {t('{n, plural, one {# file to change} other {# files to change}}', { n: asked.length })}
    </span>{/if}
  {#if isOwnFile}
    <button class="link" onclick={() => replace({ edits: withoutFile(copy.edits, path) })}>
      {t('Remove this file')}
    </button>
  {/if}
  {#if hasCode}
    <button class="link" aria-haspopup="dialog" onclick={() => (isAdding = true)}>
      {t('Add a file')}
    </button>
  {/if}
  {#if copy.versions.slice(1).some(hasEdits)}
    <button class="link" aria-haspopup="dialog" onclick={() => (showsVersions = true)}>
      {t('Earlier versions')}
    </button>
  {/if}
</div>
{#if isAdding}
  <AddFile
    {copy}
    folder={path.slice(0, -baseName(path).length)}
    onadd={(added) => {
      isAdding = false;
      onplace({ path: added });
    }}
    onclose={() => (isAdding = false)}
  />
{/if}
{#if showsVersions}
  <EarlierVersions
    versions={earlierVersions(copy.versions)}
    onchoose={replace}
    onclose={() => (showsVersions = false)}
  />
{/if}
{#key `${copy.replacements} ${path}`}
  {#if path && hasCode}<FileEditor {copy} {path} {place} {loadEditor} {onrun} />{/if}
{/key}
