<!-- On the start page: each class that came as a file. It also opens a link that holds a lesson. -->
<script lang="ts">
  import { message } from '../../messages/messages.ts';
  import { fileInLink, isClassLink } from '../../publish/classroom/class-link.ts';
  import { engine } from '../engine-client/engine-client.ts';
  import { Task } from '../engine-client/task.svelte.ts';
  import { hrefOf, router } from '../routing/router.svelte.ts';
  import TaskStatus from '../ui/TaskStatus.svelte';
  import Lessons from './Lessons.svelte';
  import { received } from './received.svelte.ts';

  const opening = new Task();

  function openLink(): void {
    const { hash } = location;
    if (!isClassLink(hash)) return;
    void opening.run(message('Opening'), async (ask) => {
      const files = [{ path: 'lesson.zip', file: new Blob([fileInLink(hash)]) }];
      const imported = await ask((port) => engine().import(files, port));
      // Take the link out of the address, or Back would import it again.
      router.go(hrefOf({}), { replace: true });
      return imported.received && received.show(imported.received);
    });
  }

  void received.load();
  openLink();
</script>

<svelte:window onhashchange={openLink} onfocus={() => received.load()} />

<TaskStatus task={opening} />
{#each received.all as { id, title, lessons } (id)}
  <Lessons classroom={{ format: 1, title, lessons }} />
{/each}
