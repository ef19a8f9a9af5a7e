<!-- A button for each learner of this device, and a box for a new one. -->
<script lang="ts">
  import { toProblem, type Problem } from '../../base/errors.ts';
  import { chooseLearner, LONGEST_NAME, tidyName } from '../../library/learners.ts';
  import { nameOrder, t } from '../../messages/messages.ts';
  import Alert from '../ui/Alert.svelte';
  import { labelAmong } from './label.ts';
  import { learners } from './learners.svelte.ts';
  import WhichNamesake from './WhichNamesake.svelte';

  let { ondone }: { ondone?: () => void } = $props();
  const id = $props.id();

  let name = $state('');
  let isAsking = $state(false);
  let isBusy = $state(false);
  let problem = $state.raw<Problem | null>(null);
  const listed = $derived.by(() => {
    const nameless = t('The learner with no name');
    const named = learners.known.map(({ id, name }) => ({ id, name: name || nameless }));
    return named
      .map((learner) => ({ id: learner.id, label: labelAmong(learner, named) }))
      .sort((a, b) => nameOrder(a.label, b.label));
  });

  async function choose(change: Promise<void>): Promise<void> {
    isAsking = false;
    isBusy = true;
    problem = await change.then(() => null, toProblem);
    isBusy = false;
    if (!problem) ondone?.();
  }

  function start(event: SubmitEvent): void {
    event.preventDefault();
    if (learners.called(name).length > 0) isAsking = true;
    else void choose(learners.startAsNew(name));
  }
</script>

{#if listed.length > 0}
  <p>
    {t('Choose your name. If it is not here, type it below.')}
    {#if learners.known.some(({ name }) => !name)}
      {t('If the work with no name is yours, choose that, and then fill in Your name.')}
    {/if}
  </p>
  <ul class="learner-names">
    {#each listed as learner (learner.id)}
      <li>
        <button dir="auto" disabled={isBusy} onclick={() => choose(chooseLearner(learner.id))}>
          {learner.label}
        </button>
      </li>
    {/each}
  </ul>
{:else}
  <p>{t('Type your name, so that your work is kept apart from other people’s.')}</p>
{/if}
<form class="one-line-form" onsubmit={start}>
  <label for={id}>{t('Name')}</label>
  <input
    {id}
    type="text"
    dir="auto"
    autocomplete="off"
    maxlength={LONGEST_NAME}
    bind:value={name}
  />
  <button class="primary" disabled={isBusy || !name.trim()}>{t('Start')}</button>
</form>
{#if problem}<Alert {problem} />{/if}
{#if isAsking}
  <WhichNamesake name={tidyName(name)} onchoose={choose} onclose={() => (isAsking = false)} />
{/if}
