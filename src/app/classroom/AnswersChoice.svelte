<script lang="ts">
  import { ANSWERS, type Answers } from '../../library/edition.ts';
  import { message, say, t } from '../../messages/messages.ts';

  let { answers = $bindable() }: { answers: Answers } = $props();
  const id = $props.id();

  const LABELS = {
    shown: message('Shown'),
    request: message('Given on request'),
    none: message('Left out'),
  };
  const MEANINGS = {
    shown: message('Learners can read each step with its answer, and you are not told who did.'),
    request: message(
      'An answer is hidden until a learner asks for it, and their hand-in shows that they did. This hides an answer, and does not keep it secret: it is on their device.',
    ),
    none: message(
      'No answer goes out, and learners go on from their own code. On their device, Check runs your checks and tests and reports errors. It cannot judge anything else, or any question. When you mark, your device judges in full.',
    ),
  };
</script>

<fieldset class="choices" aria-describedby={id}>
  <legend>{t('Answers')}</legend>
  {#each ANSWERS as value (value)}
    <label class="choice">
      <input type="radio" name={id} {value} bind:group={answers} />
      {say(LABELS[value])}
    </label>
  {/each}
  <p {id} class="help" aria-live="polite">{say(MEANINGS[answers])}</p>
</fieldset>

<style>
  .choice {
    margin-inline-end: var(--space-4);
    font-weight: 400;
  }
</style>
