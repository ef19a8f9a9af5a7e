<script lang="ts">
  import { untrack } from 'svelte';
  import { formatSize } from '../../base/words.ts';
  import type { RepositoryInfo } from '../../engine/repository-session.ts';
  import type { Leases } from '../../git/remote/leases.ts';
  import { surroundings } from '../engine-client/engine-client.ts';
  import { Task } from '../engine-client/task.svelte.ts';
  import { ticksOf } from '../export/ticks.ts';
  import { router } from '../routing/router.svelte.ts';
  import NetworkRemedy from '../sign-in/NetworkRemedy.svelte';
  import { liftSignIn } from '../sign-in/sign-ins.ts';
  import Choice from '../ui/Choice.svelte';
  import Field from '../ui/Field.svelte';
  import { saveFile } from '../ui/save-file.ts';
  import TaskStatus from '../ui/TaskStatus.svelte';
  import type { OpenRepository, OpenTutorial } from '../workspace/open-tutorial.ts';
  import { bundleCommands, describePush } from './sharing.ts';
  import TagChoice from './TagChoice.svelte';

  interface Props {
    session: OpenRepository['session'];
    info: RepositoryInfo;
    tutorial: OpenTutorial;
    branch: string;
    names: string[];
    refresh: () => Promise<void>;
  }
  let { session, info, tutorial, branch, names, refresh }: Props = $props();

  const sending = new Task();
  let remote = $state(untrack(() => info.remote));
  const id = $derived(info.id);
  const ticks = $derived(ticksOf(id, 'branch'));
  const lessonTags = $derived(tutorial.session.tagsRead());
  let commands = $state<{ clone: string; fetch: string } | null>(null);
  let agreed: Pick<Leases, 'replacing' | 'leases'> = {};

  // A question about one branch must not be answered for another.
  $effect(() => {
    void branch;
    void ticks;
    untrack(() => sending.reset());
  });

  function push(leave: typeof agreed = {}): void {
    agreed = leave;
    commands = null;
    void sending.run('Pushing', async (ask) => {
      remote = liftSignIn(remote);
      const branches = await session.branches();
      const request = { branch, remote, lessonTags: await lessonTags, ticks, ...leave };
      const result = await ask((port) => branches.push(request, surroundings(), port));
      await refresh();
      return describePush(request, result);
    });
  }

  function downloadBundle(): void {
    commands = null;
    void sending.run('Packing', async (ask) => {
      const branches = await session.branches();
      const request = { branch, lessonTags: await lessonTags, ticks };
      const { file: bundle, contents } = await ask((port) => branches.bundle(request, port));
      const file = saveFile(bundle, `${info.title} ${branch}`, 'bundle');
      commands = bundleCommands(file, branch);
      return `Saved ${file} (${formatSize(bundle.size)}). ${contents}`;
    });
  }
</script>

<section class="card" aria-labelledby="share-title">
  <h3 id="share-title">Share a branch</h3>
  <Choice
    label="Branch to share"
    options={names}
    none={branch ? undefined : 'Choose one'}
    bind:value={() => branch, (name) => router.adjust({ branch: name })}
  />
  <Field
    label="Remote"
    bind:value={remote}
    oninput={() => sending.reset()}
    placeholder="https://github.com/owner/name"
    help="Where Push sends the branch."
  />
  <TagChoice {session} {info} {branch} {lessonTags} />
  <div class="actions">
    <button
      class="primary"
      disabled={!branch || !remote.trim() || sending.isRunning}
      onclick={() => push()}
    >
      Push
    </button>
    <button disabled={!branch || sending.isRunning} onclick={downloadBundle}>
      Download bundle
    </button>
  </div>
  <TaskStatus task={sending}>
    {#snippet remedy(problem)}
      <NetworkRemedy {problem} retry={() => push(agreed)} />
      {#if problem.code === 'needs-force'}
        {@const { tip, leases } = problem.detail ?? {}}
        <button onclick={() => push({ replacing: tip, leases: { ...leases } })}>Force it</button>
        <button onclick={() => sending.reset()}>Leave it</button>
      {/if}
    {/snippet}
  </TaskStatus>
  {#if commands && sending.outcome}
    <p class="help">To make a new repository from it:</p>
    <code class="command">{commands.clone}</code>
    <p class="help">To add the branch to one that you have, put the file in its folder and run:</p>
    <code class="command">{commands.fetch}</code>
    <p class="help">
      If that very branch is checked out there, type <code>pull</code> in place of
      <code>fetch</code>.
    </p>
  {/if}
</section>
