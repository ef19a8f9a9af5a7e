<script lang="ts">
  import { untrack } from 'svelte';
  import { parseRepo } from '../library/repo-address.ts';
  import { engine, surroundings } from './engine-client/engine-client.ts';
  import { Task } from './engine-client/task.svelte.ts';
  import { router } from './routing/router.svelte.ts';
  import { liftSignIn } from './sign-in/sign-ins.ts';
  import StartPage from './start/StartPage.svelte';
  import type { OpenRepository } from './workspace/open-tutorial.ts';
  import Workspace from './workspace/Workspace.svelte';

  const opening = new Task();
  const repo = $derived(router.address.repo);
  let repository = $state.raw<OpenRepository | null>(null);

  function open(): void {
    repository = null;
    if (!repo) return opening.reset();
    void opening.run('Opening', async (ask) => {
      if (parseRepo(repo, location.href)?.credentials)
        return router.adjust({ repo: liftSignIn(repo) });
      const { to, from } = router.address;
      const session = await ask((port) => engine().open({ repo, to, from }, surroundings(), port));
      repository = { session, info: await ask(() => session.info()) };
      // There is something to keep now. Plain http has no way to ask.
      void (navigator.storage as StorageManager | undefined)?.persist().catch(() => {});
    });
  }

  $effect(() => {
    void repo;
    untrack(open);
  });
</script>

{#if repository}
  {#key repository}<Workspace {repository} />{/key}
{:else}
  <StartPage {opening} retry={open} />
{/if}
