<!-- Stands before the author's views of a lesson whose answers are given on request. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { ShownAnswers } from '../../exercise/shown-answers.ts';
  import { t } from '../../messages/messages.ts';
  import type { TutorialSource } from '../../render/tutorial.ts';
  import { learners } from '../learner/learners.svelte.ts';
  import { router } from '../routing/router.svelte.ts';

  let { source: given, onagree }: { source: TutorialSource; onagree: () => void } = $props();

  const source = untrack(() => given);
  const steps = { tutorial: source.tutorial, contents: source.contents, learner: learners.id };

  async function show(): Promise<void> {
    const answers = source.snapshots && new ShownAnswers(source, source.snapshots, steps);
    try {
      await answers?.seeAll();
    } finally {
      onagree();
    }
  }
</script>

<main class="page">
  <h2>{t('This view shows the answer to every step')}</h2>
  <p>
    {t('If you look, and do that work afterwards, your hand-in will say that you saw it.')}
  </p>
  <p class="dialog-choices">
    <a class="button primary" href={router.href({ view: '' })} onclick={router.follow}>
      {t('Back to the lesson')}
    </a>
    <button onclick={show}>{t('Show the answers')}</button>
  </p>
</main>
