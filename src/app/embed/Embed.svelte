<!-- One step in another site's page, or else why it cannot be shown. -->
<script lang="ts">
  import { untrack, type ComponentProps } from 'svelte';
  import { toProblem } from '../../base/errors.ts';
  import { message, t } from '../../messages/messages.ts';
  import { learners } from '../learner/learners.svelte.ts';
  import Alert from '../ui/Alert.svelte';
  import EmbeddedStep from './EmbeddedStep.svelte';
  import EmbedFooter from './EmbedFooter.svelte';
  import { findStep } from './step-mark.ts';
  import { stepText } from './step-text.ts';

  type Props = Omit<ComponentProps<typeof EmbeddedStep>, 'number'> & { mark: string };
  let { mark, ...shown }: Props = $props();

  const GONE = {
    message: message('This step is no longer in the tutorial.'),
    hint: message(
      'Its author has taken it out or rewritten it. The whole tutorial is still there.',
    ),
  };
  const source = untrack(() => shown.source);
  const finding = untrack(() => findStep(source.contents, mark, (at) => stepText(source, at)));
</script>

{#snippet refusal(problem: ComponentProps<typeof Alert>['problem'])}
  <main class="embed-page">
    <h1 dir="auto">{shown.title}</h1>
    <Alert {problem} />
  </main>
  <EmbedFooter />
{/snippet}

{#await finding}
  <main class="embed-page">
    <p class="help patient" role="status">{t('Getting the steps ready…')}</p>
  </main>
{:then entry}
  {#if entry}
    {#key learners.id}<EmbeddedStep {...shown} number={entry.number} />{/key}
  {:else}
    {@render refusal(GONE)}
  {/if}
{:catch error}
  {@render refusal(toProblem(error))}
{/await}
