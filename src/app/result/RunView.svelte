<!-- A run's frame, its output, and whatever went wrong. -->
<script lang="ts">
  import { say, t } from '../../messages/messages.ts';
  import type { Place } from '../../run/protocol.ts';
  import Alert from '../ui/Alert.svelte';
  import { bringIntoSight } from '../ui/bring-into-sight.ts';
  import Lazy from '../ui/Lazy.svelte';
  import { mayTakeFocus } from '../ui/may-take-focus.ts';
  import Sentence from '../ui/Sentence.svelte';
  import InputLine from './InputLine.svelte';
  import Obstacle from './Obstacle.svelte';
  import PackageRequest from './packages/PackageRequest.svelte';
  import PlaceLink from './PlaceLink.svelte';
  import type { ResultRun } from './result-run.svelte.ts';
  import TestList from './TestList.svelte';

  let { run, onplace }: { run: ResultRun; onplace?: (place: Place) => void } = $props();
  const id = $props.id();

  const { output, troubles, notes, tests, obstacle } = $derived(run.transcript);
  const kind = $derived(run.current?.target.kind);
  const showsOutput = $derived(output.length > 0 || (kind === 'program' && !obstacle));
  const showsFrame = $derived(run.showsFrame && run.packages.state === 'idle');
  let answeredIn: ResultRun['current'] = null;
  let log = $state<HTMLElement>();

  const progress = $derived.by(() => {
    if (run.state === 'stopped') return t('Stopped.');
    if (run.state === 'starting') return t('Starting…');
    if (!kind || kind === 'page' || obstacle) return '';
    if (run.state !== 'ended')
      return run.state === 'waiting' ? t('Waiting for you to type a line.') : t('Running…');
    if (troubles.length > 0) return t('It stopped because of an error.');
    if (kind === 'tests' || tests.length > 0) {
      const passed = tests.filter(({ outcome }) => outcome === 'passed').length;
      return tests.length > 0
        ? t('{passed} of {total, plural, one {# test} other {# tests}} passed.', {
            passed,
            total: tests.length,
          })
        : t('No tests were found in this file.');
    }
    return output.length > 0 || run.showsFrame
      ? t('Finished.')
      : t('Finished, without printing anything.');
  });

  $effect(() => {
    void output;
    log?.scrollTo(0, log.scrollHeight);
  });

  function answer(line: string | null): void {
    answeredIn = run.current;
    run.answer(line);
  }

  /**
   * Focuses the program's input line, unless the user is typing or choosing elsewhere: a run may
   * start by itself, or ask late.
   */
  function takeFocus(input: HTMLElement): void {
    if (!mayTakeFocus()) return;
    const active = document.activeElement;
    if (active?.matches('input[type=text], input[type=search], textarea')) return;
    const isElsewhere = active?.closest('.code-editor, select, [role=listbox]');
    // Do not scroll a learner away from the task to reach a first question below the screen.
    const isBelowTask =
      answeredIn !== run.current &&
      input.closest('.learner') !== null &&
      input.getBoundingClientRect().bottom > innerHeight;
    if ((isElsewhere || isBelowTask) && !run.current?.focus) return;
    input.focus({ preventScroll: true });
    // On a phone it may be below the edge of the screen.
    bringIntoSight(input);
  }
</script>

<!-- A long list of tests that pass has nothing else to focus, and has to scroll by keyboard too. -->
<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div class="run-view" tabindex={tests.length > 0 ? 0 : undefined}>
  {#if run.problem}<Alert problem={run.problem} />{/if}
  {#if obstacle}<Obstacle {...obstacle} />{/if}
  <PackageRequest loader={run.packages} />
  {#if troubles.length > 0}
    <div class="alert result-troubles" role="alert">
      {#each troubles as trouble, index (index)}
        <p>
          <strong><Sentence of={trouble.message} /></strong>
          <PlaceLink place={trouble} {onplace} />
        </p>
        {#if trouble.hint}<p>{say(trouble.hint)}</p>{/if}
      {/each}
      {#if run.canStepThrough}
        <button onclick={() => run.stepThrough()}>{t('Step through')}</button>
      {/if}
    </div>
  {/if}
  {#each notes.map(say) as note (note)}<p class="help" role="status">{note}</p>{/each}
  <div class="frame" class:unshown={!showsFrame} inert={!showsFrame} {@attach run.attach}></div>
  {#if tests.length > 0}<TestList
      {tests}
      {onplace}
      onstep={run.canStepThrough ? (test) => run.stepThrough({ test }) : undefined}
    />{/if}
  {#if showsOutput}
    <div class="console" class:fills={!run.showsFrame && tests.length === 0}>
      <span id="{id}-output" class="help">{t('Output')}</span>
      <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
      <div role="log" aria-labelledby="{id}-output" tabindex="0" bind:this={log}>
        {#each output as part, index (index)}<span class={part.kind}>
            {part.text}
          </span>{/each}{#each troubles as { trace }, index (index)}{#if trace}<span class="error">
              {trace}
            </span>{/if}{/each}
      </div>
    </div>
  {/if}
  {#if run.state === 'waiting'}<InputLine {takeFocus} onanswer={answer} />{/if}
  {#if progress}<p class="help" role="status">{progress}</p>{/if}
</div>
{#if run.stepping}
  {@const stepping = run.stepping}
  {#key stepping}
    <Lazy load={() => import('../stepper/StepThrough.svelte')}>
      {#snippet children(StepThrough)}
        <StepThrough {...stepping} onclose={() => (run.stepping = null)} />
      {/snippet}
    </Lazy>
  {/key}
{/if}
