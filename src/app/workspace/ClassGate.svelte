<!-- What someone is asked before they see a class's lesson. Any other tutorial opens at once. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { TutorialSource } from '../../render/tutorial.ts';
  import { learners } from '../learner/learners.svelte.ts';
  import WhoIsHere from '../learner/WhoIsHere.svelte';
  import Lazy from '../ui/Lazy.svelte';
  import type { Question } from './class-gate.ts';

  interface Props {
    question: Question;
    source: () => TutorialSource | null;
    children: Snippet;
  }
  let { question, source, children }: Props = $props();

  /** The id of the learner who chose to see the answers. */
  let agreed = $state('');
</script>

{#if question === 'who'}
  <main class="page"><WhoIsHere /></main>
{:else if question === 'answers' && agreed !== learners.id}
  {#key learners.id}
    <Lazy load={() => import('./AnswersAhead.svelte')}>
      {#snippet children(AnswersAhead)}
        {@const lesson = source()}
        {#if lesson}<AnswersAhead source={lesson} onagree={() => (agreed = learners.id)} />{/if}
      {/snippet}
    </Lazy>
  {/key}
{:else}
  {@render children()}
{/if}
