<script lang="ts">
  import { untrack, type Component } from 'svelte';
  import { failedToLoad } from '../base/errors.ts';
  import { forgetPlacesOfRemoved } from '../library/page/places.ts';
  import { parseRepo } from '../library/repo-address.ts';
  import { message } from '../messages/messages.ts';
  import { classroom } from './classroom/classroom.svelte.ts';
  import { GIVE_VIEW } from './classroom/give-address.ts';
  import { engine, surroundings } from './engine-client/engine-client.ts';
  import { Task } from './engine-client/task.svelte.ts';
  import { language } from './language/language.svelte.ts';
  import { hrefOf, router } from './routing/router.svelte.ts';
  import { liftSignIn } from './sign-in/sign-ins.ts';
  import StartPage from './start/StartPage.svelte';
  import Lazy from './ui/Lazy.svelte';
  import type { OpenRepository } from './workspace/open-tutorial.ts';

  const opening = new Task();
  const isEmbed = $derived(router.address.embed !== '');
  const isMarking = $derived(router.address.view === 'class' && !isEmbed);
  const repo = $derived(isMarking ? '' : router.address.repo);
  let repository = $state.raw<OpenRepository | null>(null);
  let Workspace = $state.raw<Component<{ repository: OpenRepository }> | null>(null);

  function open(): void {
    repository = null;
    if (!repo) return opening.reset();
    void opening.run(message('Opening'), async (ask) => {
      if (parseRepo(repo, location.href)?.credentials)
        return router.adjust({ repo: liftSignIn(repo) });
      await ask(() => language.loadWhole());
      // The reader is not a part of the start page. It loads while the worker opens the repository.
      const view = isEmbed
        ? import('./embed/EmbeddedTutorial.svelte')
        : import('./workspace/Workspace.svelte');
      const loading = view.catch(() => null);
      const lesson = await ask(() => classroom.lessonAt(router.address));
      if (lesson?.edition && !repo.endsWith(lesson.address.repo.slice(2))) {
        // The link names a lesson's old file, which the pack no longer has. Go to the current one.
        const { embed, theme, mode } = router.address;
        const address = { ...lesson.address, ...(isEmbed && { embed, theme, mode }) };
        return router.go(hrefOf(address, location.hash), { replace: true });
      }
      const { to, from } = router.address;
      const asked = { repo, to, from, listed: lesson && (await classroom.listed(lesson)) };
      const session = await ask((port) => engine().open(asked, surroundings(), port));
      await forgetPlacesOfRemoved(asked.listed?.earlier ?? []);
      Workspace = (await loading)?.default ?? null;
      if (!Workspace) throw failedToLoad();
      repository = { session, info: await ask(() => session.info()) };
      if (isEmbed) return;
      // Ask the browser not to evict the repository that was just stored. `navigator.storage` is
      // missing over plain http.
      void (navigator.storage as StorageManager | undefined)?.persist().catch(() => {});
    });
  }

  $effect(() => {
    void repo;
    untrack(open);
  });

  $effect(() => {
    void router.address.lang;
    void language.load();
  });
</script>

{#if isMarking}
  <Lazy load={() => import('./class/MarkingView.svelte')}>
    {#snippet children(MarkingView)}<MarkingView />{/snippet}
  </Lazy>
{:else if repository && Workspace}
  {#key repository}<Workspace {repository} />{/key}
{:else if isEmbed}
  <Lazy load={() => import('./embed/EmbedOpening.svelte')}>
    {#snippet children(EmbedOpening)}<EmbedOpening task={opening} retry={open} />{/snippet}
  </Lazy>
{:else if !repo && router.address.view === GIVE_VIEW}
  <Lazy load={() => import('./classroom/GiveView.svelte')}>
    {#snippet children(GiveView)}<GiveView />{/snippet}
  </Lazy>
{:else}
  <StartPage {opening} retry={open} />
{/if}
