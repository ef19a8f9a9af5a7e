<!-- Takes the learner who is at the device off it, once they have had the chance to keep their work. -->
<script lang="ts">
  import { toProblem, type Problem } from '../../base/errors.ts';
  import { t } from '../../messages/messages.ts';
  import DownloadWork from '../hand-in/DownloadWork.svelte';
  import { allWorkHere } from '../hand-in/all-work-here.ts';
  import Alert from '../ui/Alert.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import { learners } from './learners.svelte.ts';

  let { onclose }: { onclose: () => void } = $props();

  const { id, hasWork } = learners;
  const name = learners.label || t('The learner with no name');
  let problem = $state.raw<Problem | null>(null);

  // Another tab may switch learner, and then the download would be someone else's.
  $effect(() => {
    if (learners.id !== id) onclose();
  });

  async function remove(): Promise<void> {
    problem = await learners.remove(id).then(() => null, toProblem);
  }
</script>

<Dialog title={t('Remove {name} from this computer?', { name })} {onclose}>
  {#if hasWork}
    <p>
      {t(
        'Their code, ticks and marks here go too, in every lesson. That cannot be undone. To keep the code and ticks, download the work first.',
      )}
    </p>
    <div class="actions"><DownloadWork find={allWorkHere} /></div>
  {:else}
    <p>{t('They have no work here.')}</p>
  {/if}
  {#if problem}<Alert {problem} />{/if}
  <p class="dialog-choices">
    <button onclick={onclose}>{t('Cancel')}</button>
    <button onclick={remove}>{t('Remove {name}', { name })}</button>
  </p>
</Dialog>
