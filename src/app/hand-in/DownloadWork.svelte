<!-- Its parts are laid out by the row that holds it. -->
<script lang="ts">
  import { toProblem, type Problem } from '../../base/errors.ts';
  import { asText } from '../../exercise/hand-in/as-text.ts';
  import { gatherHandIn, type ToHandIn } from '../../exercise/hand-in/gather.ts';
  import { currentLearner } from '../../library/learners.ts';
  import { say, t } from '../../messages/messages.ts';
  import {
    forgetsAfterAWeek,
    forgetsAfterTheVisit,
    isFramed,
    whenItForgets,
  } from '../offline/safari.ts';
  import Alert from '../ui/Alert.svelte';
  import { bringIntoSight } from '../ui/bring-into-sight.ts';
  import { saveFile } from '../ui/save-file.ts';
  import WorkAsText from './WorkAsText.svelte';

  let { find }: { find: () => Promise<ToHandIn> } = $props();

  let isBusy = $state(false);
  let outcome = $state('');
  let problem = $state.raw<Problem | null>(null);
  let text = $state('');

  function outcomeOf(file: string, steps: number, lessons: number): string {
    // A frame that allows no downloads drops the file, and nothing tells the page.
    if (isFramed()) {
      return t(
        'Look for {file} in your downloads. If it is not there, this page is not allowed to save files: use Copy my work as text.',
        { file },
      );
    }
    return t(
      'Saved {file}, with {steps, plural, one {# step} other {# steps}}{lessons, plural, =1 {} other { of # lessons}}. Your teacher opens it with Import, and so can you on another computer.',
      { file, steps, lessons },
    );
  }

  async function gather(
    give: (made: Awaited<ReturnType<typeof gatherHandIn>>, title: string, name: string) => unknown,
  ): Promise<void> {
    const learner = currentLearner();
    isBusy = true;
    outcome = '';
    problem = null;
    try {
      const lessons = await find();
      await give(await gatherHandIn(lessons, learner), lessons.title, learner.name);
    } catch (error) {
      problem = toProblem(error);
    }
    isBusy = false;
  }

  function download(): Promise<void> {
    return gather(({ bundle, steps, lessons }, title, name) => {
      outcome = outcomeOf(saveFile(bundle, title, 'bundle', name || t('my work')), steps, lessons);
      if (!name)
        outcome += ` ${t('It does not say whose it is: fill in Your name, and download it again.')}`;
    });
  }

  function showAsText(): Promise<void> {
    return gather(async ({ bundle }) => {
      text = asText(new Uint8Array(await bundle.arrayBuffer()));
    });
  }
</script>

<button disabled={isBusy} onclick={download}>{t('Download my work')}</button>
{#if isFramed()}
  <button class="link" aria-haspopup="dialog" disabled={isBusy} onclick={showAsText}>
    {t('Copy my work as text')}
  </button>
{/if}
<!-- In a frame, the top of the page has a notice of its own. -->
{#if forgetsAfterAWeek() && !forgetsAfterTheVisit()}<p class="help">
    {say(whenItForgets())}
    {t('Download it to keep it.')}
  </p>{/if}
{#if outcome}<p class="help" role="status" {@attach bringIntoSight}>{outcome}</p>{/if}
{#if problem}<div class="refusal" {@attach bringIntoSight}><Alert {problem} /></div>{/if}
{#if text}<WorkAsText {text} onclose={() => (text = '')} />{/if}

<style>
  .refusal {
    flex-basis: 100%;
  }
</style>
