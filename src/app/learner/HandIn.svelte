<script lang="ts">
  import { renameLearner } from '../../library/learners.ts';
  import { t } from '../../messages/messages.ts';
  import type { TutorialSource } from '../../render/tutorial.ts';
  import DownloadWork from '../hand-in/DownloadWork.svelte';
  import { getHandedInWith } from '../hand-in/handed-in-with.ts';
  import { learners } from './learners.svelte.ts';

  let { source, title }: { source: TutorialSource; title: string } = $props();
  const id = $props.id();
  const handedInWith = getHandedInWith();
</script>

<div class="hand-in">
  <label for={id}>{t('Your name')}</label>
  <input
    {id}
    type="text"
    autocomplete="off"
    value={learners.current.name}
    onchange={({ currentTarget }) => renameLearner(learners.current.id, currentTarget.value)}
  />
  <DownloadWork find={() => handedInWith(source, title)} />
</div>
