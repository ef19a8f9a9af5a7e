<!-- Above a hand-in that the app's reader has open. -->
<script lang="ts">
  import { toProblem } from '../../base/errors.ts';
  import Alert from '../ui/Alert.svelte';
  import type { OpenRepository } from '../workspace/open-tutorial.ts';
  import CarryOn from './CarryOn.svelte';
  import { tutorialsHere } from './lessons-here.ts';
  import { showCarried } from './show-arrived.ts';

  let { session }: { session: OpenRepository['session'] } = $props();
</script>

{#await session.handIn() then handIn}
  <CarryOn {handIn} tutorials={tutorialsHere} oncarried={showCarried} />
{:catch error}
  <Alert problem={toProblem(error)} />
{/await}
