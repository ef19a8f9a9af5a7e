<script lang="ts">
  import { t } from '../../messages/messages.ts';
  import { router } from '../routing/router.svelte.ts';
  import ClassroomPack from './ClassroomPack.svelte';

  let { id, title }: { id: string; title: string } = $props();
</script>

<main class="page">
  <h2>{t('Give it to a class')}</h2>
  <ClassroomPack current={{ id, title, address: router.address }} />
</main>
