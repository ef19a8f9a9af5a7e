<script lang="ts">
  import type { TutorialSource } from '../../render/tutorial.ts';
  import DownloadWork from '../hand-in/DownloadWork.svelte';
  import { getHandedInWith } from '../hand-in/handed-in-with.ts';
  import YourName from './YourName.svelte';

  let { source, title }: { source: TutorialSource; title: string } = $props();
  const handedInWith = getHandedInWith();
</script>

<div class="hand-in">
  <YourName />
  <DownloadWork find={() => handedInWith(source, title)} />
</div>
