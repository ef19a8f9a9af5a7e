<!-- A name proves nothing, so someone who types one that is here already is asked who they are. -->
<script lang="ts">
  import { chooseLearner } from '../../library/learners.ts';
  import { t } from '../../messages/messages.ts';
  import Dialog from '../ui/Dialog.svelte';
  import { labelAmong } from './label.ts';
  import { learners } from './learners.svelte.ts';

  interface Props {
    name: string;
    onchoose: (change: Promise<void>) => void;
    onclose: () => void;
  }
  let { name, onchoose, onclose }: Props = $props();

  const namesakes = $derived(learners.called(name));
</script>

<Dialog title={t('Someone called {name} has been here. Was it you?', { name })} {onclose}>
  <p>
    {t('If not, you get work of your own, and on this computer you are {label}.', {
      label: t('{name} ({n})', { name, n: namesakes.length + 1 }),
    })}
  </p>
  <p class="dialog-choices">
    <button onclick={() => onchoose(learners.startAsNew(name))}>
      {t('No: I am another {name}', { name })}
    </button>
    {#each namesakes as learner (learner.id)}
      <button onclick={() => onchoose(chooseLearner(learner.id))}>
        {t('Yes: I am {name}', { name: labelAmong(learner, learners.all) })}
      </button>
    {/each}
    <button onclick={onclose}>{t('Cancel')}</button>
  </p>
</Dialog>
