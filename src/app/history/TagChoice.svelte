<!-- Which tags go with a branch that is pushed or bundled. -->
<script lang="ts">
  import { getAbortSignal } from 'svelte';
  import type { RepositoryInfo } from '../../engine/repository-session.ts';
  import type { OfferedRef } from '../../publish/repository-site/ref-choice.ts';
  import { runJob } from '../engine-client/engine-client.ts';
  import { ALL_TAGS, goesWithTags, tick } from '../export/ref-ticks.svelte.ts';
  import RefTicks from '../export/RefTicks.svelte';
  import type { OpenRepository } from '../workspace/open-tutorial.ts';

  interface Props {
    session: OpenRepository['session'];
    info: RepositoryInfo;
    branch: string;
    /** Those that the open tutorial is read from. */
    lessonTags: Promise<string[]>;
  }
  let { session, info, branch, lessonTags }: Props = $props();

  let tags = $state.raw<OfferedRef[]>([]);
  const withTags = $derived(goesWithTags(info.id));

  // What makes this fail is reported by the push or the bundle.
  $effect(() => {
    const name = branch;
    const needed = lessonTags;
    void info;
    tags = [];
    runJob(
      async (port) => (await session.branches()).offerTags(name, await needed, port),
      getAbortSignal(),
    ).then(
      (found) => (tags = found),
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
  The tags on its commits, each with its message and any earlier wording of that. Some lessons keep
  their text in tags.
</p>
{#if withTags && tags.length > 0}
  <div role="group" aria-label="Tags that go along">
    <RefTicks id={info.id} way="branch" refs={tags} />
  </div>
{/if}
