<!-- One learner: where their work came from, and what the table calls them. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { Row } from '../../exercise/marking/sheet.ts';
  import { t } from '../../messages/messages.ts';
  import Dialog from '../ui/Dialog.svelte';
  import Field from '../ui/Field.svelte';
  import type { Marking } from './marking.svelte.ts';
  import SameLearner from './SameLearner.svelte';

  interface Props {
    row: Row;
    /** The table's other rows. */
    others: readonly Row[];
    marking: Marking;
    onremove: () => void;
    onclose: () => void;
  }
  let { row, others, marking, onremove, onclose }: Props = $props();
  let name = $state(untrack(() => row.label));

  function rename(event: SubmitEvent): void {
    event.preventDefault();
    void marking.rename(row, name);
    onclose();
  }
</script>

<Dialog title={row.label} {onclose}>
  <ul class="file-names">
    {#each row.received as { learner, lesson, made, file } (learner.id + lesson.tutorial)}
      <li>
        {t('{lesson}: handed in on {made, date, medium} at {made, time, short}, as {file}', {
          lesson: lesson.title,
          made,
          file,
        })}
      </li>
    {/each}
  </ul>
  <SameLearner {row} {others} {marking} ondone={onclose} />
  <form onsubmit={rename}>
    <Field
      label={t('Name in your table')}
      help={t('They call themselves “{name}”. Only you see this name.', { name: row.learner.name })}
      bind:value={name}
    />
    <div class="actions">
      <button class="primary" disabled={name === row.label}>{t('Rename')}</button>
      <button type="button" onclick={onremove}>{t('Remove their hand-ins')}</button>
      <button type="button" onclick={onclose}>{t('Close')}</button>
    </div>
  </form>
</Dialog>
