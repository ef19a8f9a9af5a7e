<!-- Offers a hand-in to the learner who made it. -->
<script lang="ts">
  import { toProblem, type Problem } from '../../base/errors.ts';
  import { carryOn, type Carried } from '../../exercise/hand-in/carry-on.ts';
  import type { HandIn } from '../../exercise/hand-in/hand-in.ts';
  import { findLookalike, type Lookalike } from '../../exercise/hand-in/same-person.ts';
  import { t } from '../../messages/messages.ts';
  import { learners } from '../learner/learners.svelte.ts';
  import Alert from '../ui/Alert.svelte';

  interface Props {
    handIn: HandIn;
    /** The ids of those that this device has. */
    tutorials: () => Promise<string[]>;
    oncarried: (carried: Carried) => unknown;
  }
  let { handIn, tutorials, oncarried }: Props = $props();

  const { name } = $derived(handIn.learner);
  let lookalike = $state.raw<Lookalike | undefined>();
  let isSame = $derived(lookalike?.isLikely ?? false);
  let looking: Promise<unknown>;
  let isBusy = $state(false);
  let problem = $state.raw<Problem | null>(null);

  $effect(() => {
    void learners.all;
    // Where storage fails, carrying on says so.
    looking = findLookalike(handIn.learner).then(
      (found) => (lookalike = found),
      () => {},
    );
  });

  async function take(): Promise<void> {
    // Choosing the learner may take this notice off the page.
    const [work, findTutorials, show] = [handIn, tutorials, oncarried];
    isBusy = true;
    problem = null;
    try {
      await looking;
      const same = isSame ? lookalike?.learner : undefined;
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
  {#if lookalike?.hasWork}
    <label class="choice">
      <input type="checkbox" bind:checked={isSame} />
      {lookalike.learner.name
        ? t('The work that is here under “{name}” is mine too', { name: lookalike.learner.name })
        : t('The work that is here with no name is mine too')}
    </label>
  {/if}
  <button class="primary" disabled={isBusy} onclick={take}>{t('Carry on with this work')}</button>
  {#if problem}<Alert {problem} />{/if}
</div>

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
  label {
    margin: 0;
  }
</style>
