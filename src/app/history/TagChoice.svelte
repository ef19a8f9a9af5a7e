<!-- Which tags, and lesson branches that a save has moved, go with a branch that is pushed or bundled. -->
<script lang="ts">
  import { getAbortSignal } from 'svelte';
  import type { RepositoryInfo } from '../../engine/repository-session.ts';
  import { ALL_TAGS, type OfferedRef } from '../../publish/outgoing/offer.ts';
  import { runJob } from '../engine-client/engine-client.ts';
  import TickList from '../export/TickList.svelte';
  import { tick, ticksOf } from '../export/ticks.ts';
  import type { OpenRepository } from '../workspace/open-tutorial.ts';

  interface Props {
    session: OpenRepository['session'];
    info: RepositoryInfo;
    branch: string;
    /** Those that the open tutorial is read from. */
    lessonTags: Promise<string[]>;
  }
  let { session, info, branch, lessonTags }: Props = $props();

  let refs = $state.raw<OfferedRef[]>([]);
  const withTags = $derived(ticksOf(info.id, 'branch')[ALL_TAGS] ?? true);
  const items = $derived(refs.filter(({ kind }) => withTags || kind === 'branch'));

  // What makes this fail is reported by the push or the bundle.
  $effect(() => {
    const name = branch;
    const needed = lessonTags;
    void info;
    refs = [];
    if (!name) return;
    runJob(
      async (port) => (await session.branches()).offerRefs(name, await needed, port),
      getAbortSignal(),
    ).then(
      (found) => (refs = found),
      () => {},
    );
  });
</script>

<label class="choice">
  <input
    type="checkbox"
    aria-describedby="with-tags-help"
    bind:checked={() => withTags, (value) => tick(info.id, 'branch', [ALL_TAGS], value)}
  />
  With its tags
</label>
<p id="with-tags-help" class="help">
  The tags on its commits, each with its latest message. Some lessons keep their text in tags.
</p>
{#if items.length > 0}
  <div role="group" aria-label="Tags that go along">
    <TickList id={info.id} way="branch" {items} />
  </div>
{/if}
