<!-- Offers a hand-in to the learner who made it. -->
<script lang="ts">
  import { toProblem, type Problem } from '../../base/errors.ts';
  import { carryOn, type Carried } from '../../exercise/hand-in/carry-on.ts';
  import type { HandIn } from '../../exercise/hand-in/hand-in.ts';
  import { findSamePerson } from '../../exercise/hand-in/same-person.ts';
  import type { Learner } from '../../library/learners.ts';
  import { t } from '../../messages/messages.ts';
  import { labelAmong } from '../learner/label.ts';
  import { learners } from '../learner/learners.svelte.ts';
  import Alert from '../ui/Alert.svelte';
  import Dialog from '../ui/Dialog.svelte';

  interface Props {
    handIn: HandIn;
    /** The ids of those that this device has. */
    tutorials: () => Promise<string[]>;
    oncarried: (carried: Carried) => unknown;
  }
  let { handIn, tutorials, oncarried }: Props = $props();

  const { name } = $derived(handIn.learner);
  let question = $state.raw<{ about: string; answer: (isSame: boolean) => void } | null>(null);
  let isBusy = $state(false);
  let problem = $state.raw<Problem | null>(null);

  /** After Cancel it never resolves, so nothing is taken in. */
  async function ask(lookalike: Learner): Promise<boolean> {
    const about = labelAmong(lookalike, learners.all);
    const isSame = await new Promise<boolean>((answer) => (question = { about, answer }));
    question = null;
    return isSame;
  }

  function cancel(): void {
    question = null;
    isBusy = false;
  }

  async function take(): Promise<void> {
    // Choosing the learner may take this notice off the page.
    const [work, findTutorials, show] = [handIn, tutorials, oncarried];
    isBusy = true;
    problem = null;
    try {
      const same = await findSamePerson(work.learner, ask);
      await show(await carryOn(work, { same, tutorials: await findTutorials() }));
    } catch (error) {
      problem = toProblem(error);
    }
    isBusy = false;
  }
</script>

<div class="carry-on">
  <span>
    {name
      ? t('This is work by {name}. If that is you, take it into the lesson.', { name })
      : t('This work has no name on it. If it is yours, take it into the lesson.')}
  </span>
  <button class="primary" disabled={isBusy} onclick={take}>{t('Carry on with this work')}</button>
  {#if problem}<Alert {problem} />{/if}
</div>
{#if question}
  {@const { about, answer } = question}
  <Dialog title={t('Is the work on this computer yours too?')} onclose={cancel}>
    <p>
      {about
        ? t('Someone has already worked here as {name}.', { name: about })
        : t('Someone has already worked here, and gave no name.')}
      {t('If that was you, it is put together with your file’s. That cannot be undone.')}
    </p>
    <p class="dialog-choices">
      <button onclick={() => answer(false)}>{t('No: keep them apart')}</button>
      <button onclick={() => answer(true)}>{t('Yes: that was me')}</button>
      <button onclick={cancel}>{t('Cancel')}</button>
    </p>
  </Dialog>
{/if}

<style>
  .carry-on {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-2) var(--space-4);
    align-items: center;
    padding: var(--space-2) var(--space-4);
    border-bottom: 1px solid var(--line);
    background: var(--wash);
    font-size: 0.875rem;
    overflow-wrap: anywhere;
  }
</style>
