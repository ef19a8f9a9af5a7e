<!-- The name on a learner's work. Another name over it may be a correction, or another person. -->
<script lang="ts">
  import { toProblem, type Problem } from '../../base/errors.ts';
  import { LONGEST_NAME, renameLearner, tidyName } from '../../library/learners.ts';
  import { t } from '../../messages/messages.ts';
  import Alert from '../ui/Alert.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import { learners } from './learners.svelte.ts';
  import WhichNamesake from './WhichNamesake.svelte';

  /** What is in the box while it is being changed. */
  let typed = $state<string | null>(null);
  let isAsking = $state(false);
  /** A name that was typed, and that someone else here has. */
  let taken = $state('');
  let problem = $state.raw<Problem | null>(null);
  /** A first name replaces nobody's, so it is stored at each key. */
  let isFirstName = false;
  const { name } = $derived(learners.current);
  const wanted = $derived(tidyName(typed ?? name));

  async function store(change: Promise<void>): Promise<void> {
    taken = '';
    problem = await change.then(() => null, toProblem);
  }

  function begin(): void {
    if (typed === null) isFirstName = name === '';
    void learners.lookAtWork();
  }

  function type(text: string): void {
    typed = text;
    // Someone else's name has to be asked about first.
    if (isFirstName) void store(renameLearner(learners.id, learners.isTaken(text) ? '' : text));
  }

  function finish(): void {
    if (isAsking) return;
    if (!wanted || wanted === name) end();
    else if (learners.hasWork) isAsking = true;
    else if (learners.isTaken(wanted)) changeLearner();
    else correct();
  }

  function correct(): void {
    void store(renameLearner(learners.id, wanted));
    end();
  }

  function changeLearner(): void {
    if (learners.isTaken(wanted)) taken = wanted;
    else void store(learners.startAsNew(wanted));
    end();
  }

  function end(): void {
    typed = null;
    isAsking = false;
    isFirstName = name === '';
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || event.isComposing) return;
    // Without this, the same Enter would press the first button of the dialog that opens.
    event.preventDefault();
    finish();
  }
</script>

<label for="your-name">{t('Your name')}</label>
<input
  id="your-name"
  type="text"
  dir="auto"
  autocomplete="off"
  maxlength={LONGEST_NAME}
  bind:value={() => typed ?? name, type}
  onfocus={begin}
  onchange={finish}
  {onkeydown}
/>
{#if problem}<Alert {problem} />{/if}
{#if isAsking}
  <Dialog title={t('Is this a correction, or another person?')} onclose={end}>
    <p>
      {name
        ? t('The work here belongs to {name}. If {wanted} is another person, they get their own.', {
            name,
            wanted,
          })
        : t(
            '{wanted} already works on this computer, and this work was not done under that name.',
            {
              wanted,
            },
          )}
    </p>
    <p class="dialog-choices">
      <button class="primary" onclick={changeLearner}>
        {t('Another person: switch to {wanted}', { wanted })}
      </button>
      <button onclick={correct}>{t('A correction: this work is mine')}</button>
      <button onclick={end}>{t('Cancel')}</button>
    </p>
  </Dialog>
{/if}
{#if taken}<WhichNamesake name={taken} onchoose={store} onclose={() => (taken = '')} />{/if}
