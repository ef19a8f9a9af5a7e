<script lang="ts">
  import { untrack } from 'svelte';
  import { failedToLoad } from '../base/errors.ts';
  import { forgetPlacesOfRemoved } from '../library/page/places.ts';
  import { parseRepo } from '../library/repo-address.ts';
  import { message } from '../messages/messages.ts';
  import { classroom } from './classroom/classroom.svelte.ts';
  import { GIVE_VIEW } from './classroom/give-address.ts';
  import { engine, surroundings } from './engine-client/engine-client.ts';
  import { Task } from './engine-client/task.svelte.ts';
  import { hrefOf, router } from './routing/router.svelte.ts';
  import { liftSignIn } from './sign-in/sign-ins.ts';
  import StartPage from './start/StartPage.svelte';
  import Lazy from './ui/Lazy.svelte';
  import type { OpenRepository } from './workspace/open-tutorial.ts';
  import type WorkspaceView from './workspace/Workspace.svelte';

  const opening = new Task();
  const isMarking = $derived(router.address.view === 'class');
  const repo = $derived(isMarking ? '' : router.address.repo);
  let repository = $state.raw<OpenRepository | null>(null);
  let Workspace = $state.raw<typeof WorkspaceView | null>(null);

  function open(): void {
    repository = null;
    if (!repo) return opening.reset();
    void opening.run(message('Opening'), async (ask) => {
      if (parseRepo(repo, location.href)?.credentials)
        return router.adjust({ repo: liftSignIn(repo) });
      // The reader is not a part of the start page. It loads while the worker opens the repository.
      const loading = import('./workspace/Workspace.svelte').catch(() => null);
      const lesson = await ask(() => classroom.lessonAt(router.address));
      if (lesson?.edition && !repo.endsWith(lesson.address.repo.slice(2))) {
        // The link is to an edition that the pack no longer has.
        return router.go(hrefOf(lesson.address, location.hash), { replace: true });
      }
      const { to, from } = router.address;
      const asked = { repo, to, from, listed: lesson && (await classroom.listed(lesson)) };
      const session = await ask((port) => engine().open(asked, surroundings(), port));
      await forgetPlacesOfRemoved(asked.listed?.earlier ?? []);
      Workspace = (await loading)?.default ?? null;
      if (!Workspace) throw failedToLoad();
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

{#if isMarking}
  <Lazy load={() => import('./class/MarkingView.svelte')}>
    {#snippet children(MarkingView)}<MarkingView />{/snippet}
  </Lazy>
{:else if repository && Workspace}
  {#key repository}<Workspace {repository} />{/key}
{:else if !repo && router.address.view === GIVE_VIEW}
  <Lazy load={() => import('./classroom/GiveView.svelte')}>
    {#snippet children(GiveView)}<GiveView />{/snippet}
  </Lazy>
{:else}
  <StartPage {opening} retry={open} />
{/if}
