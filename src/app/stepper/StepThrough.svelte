<!-- Records a run, and then moves forwards and backwards through it. -->
<script lang="ts">
  import { onDestroy, tick, untrack } from 'svelte';
  import { detailsOf, headlineOf, notesOf } from '../../exercise/step-through/narration.ts';
  import type { Subject } from '../../exercise/step-through/record-run.ts';
  import { message, say, t } from '../../messages/messages.ts';
  import { shortened } from '../../run/trace/values.ts';
  import InputLine from '../result/InputLine.svelte';
  import Obstacle from '../result/Obstacle.svelte';
  import PlaceLink from '../result/PlaceLink.svelte';
  import type { Sandbox } from '../result/sandbox.ts';
  import Alert from '../ui/Alert.svelte';
  import { showModal } from '../ui/show-modal.ts';
  import { mirroredKey } from '../ui/mirrored-key.ts';
  import Sentence from '../ui/Sentence.svelte';
  import Calls from './Calls.svelte';
  import CodeLines from './CodeLines.svelte';
  import SoFar from './SoFar.svelte';
  import './stepper.css';
  import { Stepping } from './stepping.svelte.ts';

  interface Props {
    sandbox: Sandbox;
    subject: Subject;
    onshow: (path: string) => void;
    onclose: () => void;
  }
  let { sandbox, subject, onshow, onclose }: Props = $props();
  const id = $props.id();

  const LONGEST_MESSAGE = 160;
  const stepping = untrack(() => new Stepping(sandbox, subject));
  const { recorded, view, index, last, opening, isRecording } = $derived(stepping);
  const path = $derived(view?.path ?? '');
  const text = $derived.by(() => {
    const content = recorded?.files.find(([name]) => name === path)?.[1];
    return new TextDecoder().decode(content).replace(/\r\n?/g, '\n').trimEnd();
  });
  const lines = $derived(text.split('\n'));
  const code = $derived(lines[(view?.moment.line ?? 0) - 1] ?? '');
  const draws = $derived(recorded?.moments.some(({ drawn }) => drawn) ?? false);
  const trouble = $derived(recorded?.transcript.troubles[0]);
  const isAtOpening = $derived(index === opening?.index);
  /**
   * Unset if the recording was cut short, since the test may have failed only because it was
   * stopped.
   */
  const failedTest = $derived(
    subject.test === undefined || recorded?.isCut
      ? undefined
      : recorded?.transcript.tests.find(({ name }) => name === subject.test),
  );
  let next = $state<HTMLButtonElement>();
  let slider = $state<HTMLInputElement>();
  let dialog: HTMLDialogElement;

  void stepping.begin().then(keepFocus);
  onDestroy(() => stepping.close());

  $effect(() => {
    const shown = path;
    if (shown) untrack(() => onshow(shown));
  });

  /**
   * Keeps the focus in the dialog when its button is disabled or its box goes, so that the arrow
   * keys still work.
   */
  async function keepFocus(): Promise<void> {
    await tick();
    const active = document.activeElement;
    if (dialog?.contains(active) && active?.matches(':enabled, [role]')) return;
    (next?.disabled ? slider : next)?.focus();
  }

  function go(wanted: number): void {
    if (isRecording) return;
    stepping.go(wanted);
    void keepFocus();
  }

  /** Page Up and Page Down move too, since a presenter's remote sends those. */
  function onkeydown(event: KeyboardEvent): void {
    const moves: Record<string, number> = {
      ArrowLeft: index - 1,
      PageUp: index - 1,
      ArrowRight: index + 1,
      PageDown: index + 1,
      Home: 0,
      End: last,
    };
    const wanted = moves[mirroredKey(event.key)];
    const { type, value } = event.target as HTMLInputElement;
    const isTyping = type === 'text' && value !== '';
    if (wanted === undefined || isTyping || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    go(wanted);
  }
</script>

<dialog
  class="stepper"
  aria-labelledby="{id}-title"
  {onclose}
  {onkeydown}
  bind:this={dialog}
  {@attach showModal}
>
  <div class="stepper-head">
    <!-- svelte-ignore a11y_autofocus -->
    <h2 id="{id}-title" tabindex="-1" autofocus>{t('Step through')}</h2>
    <span class="help">{path}</span>
    {#if stepping.subject.input.length > 0}
      <button class="link" onclick={() => isRecording || stepping.forgetAnswers().then(keepFocus)}>
        {t('New answers')}
      </button>
    {/if}
    <button onclick={() => dialog.close()}>{t('Close')}</button>
  </div>
  <div class={['stepper-says', view?.moment.kind]}>
    <p role="status" aria-atomic="true">
      {#if view}
        <Sentence of={headlineOf(view)} />
        {#if isAtOpening && opening?.printed}
          <Sentence
            of={message('It prints <code>{text}</code>, which is where Check saw a difference.', {
              text: opening.printed,
            })}
          />
        {/if}
        <span class="unseen">{detailsOf(view, code).map(say).join(' ')}</span>
      {:else if isRecording}
        {t('Recording…')}
      {:else if recorded && !recorded.transcript.obstacle}
        {t('No line of the program ran, so there is nothing to step through.')}
      {/if}
    </p>
    {#if trouble && (index >= last || (isAtOpening && view?.moment.kind === 'error'))}
      <p class="help">
        {#if view?.moment.kind !== 'error'}<Sentence of={trouble.message} />
          <PlaceLink place={trouble} />{/if}
        {say(trouble.hint ?? '')}
      </p>
    {/if}
    {#if failedTest?.message && isAtOpening}
      <p class="help">
        <bdi>{failedTest.name}</bdi>:
        <bdi>{shortened(say(failedTest.message), LONGEST_MESSAGE)}</bdi>
      </p>
    {/if}
    {#each recorded ? notesOf(recorded, stepping.subject.aim) : [] as note, at (at)}
      <p class="help" role="status">{say(note)}</p>
    {/each}
    {#if stepping.problem}<Alert problem={stepping.problem} />{/if}
    {#if recorded?.transcript.obstacle}<Obstacle {...recorded.transcript.obstacle} />{/if}
  </div>
  {#if view && recorded}
    <div class={['stepper-body', { draws }]}>
      <CodeLines {path} {text} {view} />
      <div class="stepper-side">
        <Calls {view} />
        <SoFar {view} {recorded} {draws} />
      </div>
    </div>
    {#if view.moment.kind === 'input'}
      <InputLine
        takeFocus={(input) => input.focus()}
        onanswer={(line) => isRecording || stepping.answer(line).then(keepFocus)}
      />
    {/if}
    <div class="stepper-controls">
      <div class="moves">
        <button disabled={index === 0} onclick={() => go(0)}>{t('First')}</button>
        <button disabled={index === 0} onclick={() => go(index - 1)}>
          <span class="arrow" aria-hidden="true">←</span>{t('Back')}
        </button>
        <button
          class="primary"
          disabled={index === last}
          onclick={() => go(index + 1)}
          bind:this={next}
        >
          {t('Forward')}<span class="arrow" aria-hidden="true">→</span>
        </button>
        <button disabled={index === last} onclick={() => go(last)}>{t('Last')}</button>
      </div>
      <label>
        <span>{t('Moment {n, number} of {total, number}', { n: index + 1, total: last + 1 })}</span>
        <input
          bind:this={slider}
          type="range"
          min="1"
          max={last + 1}
          bind:value={() => index + 1, (n) => go(n - 1)}
        />
      </label>
    </div>
  {/if}
</dialog>
