<script lang="ts">
  import type { RepositoryInfo } from '../../engine/repository-session.ts';
  import { branchNameFault } from '../../git/ref-name.ts';
  import { shortName } from '../../git/refs.ts';
  import { shortId } from '../../git/short-id.ts';
  import { Task } from '../engine-client/task.svelte.ts';
  import { router } from '../routing/router.svelte.ts';
  import { identity } from '../settings/settings.svelte.ts';
  import NetworkRemedy from '../sign-in/NetworkRemedy.svelte';
  import Choice from '../ui/Choice.svelte';
  import ConfirmOverwrite from '../ui/ConfirmOverwrite.svelte';
  import Field from '../ui/Field.svelte';
  import TaskStatus from '../ui/TaskStatus.svelte';
  import { fetchUpdates, type OpenRepository } from '../workspace/open-tutorial.ts';
  import { suggestName } from './branch-names.ts';
  import { countByKind } from './sharing.ts';

  interface Props {
    session: OpenRepository['session'];
    info: RepositoryInfo;
    branch: string;
    /** The revision being read, which a new branch was most likely made from. */
    source: string;
    refresh: () => Promise<void>;
    written: (branch: string) => Promise<void>;
  }
  let { session, info, branch, source, refresh, written }: Props = $props();

  const task = new Task();
  let twins = $state.raw<string[]>([]);
  let original = $derived(twins.includes(source) ? source : (twins[0] ?? ''));
  let joined = $derived(suggestName(original, 'joined', info.refs));

  $effect(() => {
    const name = branch;
    void info;
    void session
      .branches()
      .then((branches) => branches.twins(name))
      .then((found) => {
        if (name === branch) twins = found;
      });
  });

  const fetchAgain = (): Promise<void> => fetchUpdates(task, session, refresh);

  function join(replacing?: string): void {
    const names = { original, readable: branch };
    const name = joined.trim();
    void task.run('Joining', async () => {
      await (await session.branches()).join(names, identity(), { name, replacing });
      await written(name);
      return `Wrote the branch ${name}, which joins ${names.readable} to ${names.original}.`;
    });
  }

  function restore(name: string, id: string): void {
    void task.run('Restoring', async () => {
      await (await session.branches()).restore(name, id);
      await written(name);
      return `The branch ${name} is back at ${shortId(id)}.`;
    });
  }

  function putBack(when: number, what: string): void {
    void task.run('Restoring', async () => {
      await (await session.branches()).undoMove(when);
      await refresh();
      return `Put back ${what}. To put them back on a remote too, push the branch that they are on.`;
    });
  }
</script>

<section class="card" aria-labelledby="upkeep-title">
  <h3 id="upkeep-title">This copy</h3>
  <p class="help">
    {info.traits.onlyHere
      ? 'It was imported or written here, so there is no source to fetch from.'
      : 'Fetch brings in what is new at the source. Branches made here are kept.'}
  </p>
  <div class="actions">
    <button disabled={task.isRunning || Boolean(info.traits.onlyHere)} onclick={fetchAgain}>
      Fetch
    </button>
  </div>

  {#if twins.length > 0}
    <details>
      <summary>Join {branch} to its original</summary>
      <p class="help">
        One merge ties the two together, so that the original’s line of work carries the readable
        history along.
      </p>
      <Choice label="Original" options={twins} bind:value={original} />
      <Field
        label="Joined branch"
        bind:value={joined}
        help={branchNameFault(joined.trim()) ?? undefined}
      />
      <div class="actions">
        <button
          disabled={task.isRunning || branchNameFault(joined.trim()) !== null}
          onclick={() => join()}
        >
          Join
        </button>
      </div>
    </details>
  {/if}

  {#if info.replaced.length > 0}
    <details>
      <summary>Earlier tips</summary>
      {#each info.replaced as { branch: name, id, when } (`${when} ${name}`)}
        <p class="help">
          <a href={router.href({ to: id, from: '', view: '' })} onclick={router.follow}>
            {name} at {shortId(id)}
          </a>, replaced
          {new Date(when).toLocaleString()}
          <button class="link" disabled={task.isRunning} onclick={() => restore(name, id)}>
            Restore {shortId(id)}
          </button>
        </p>
      {/each}
    </details>
  {/if}

  {#if info.moves.length > 0}
    <details>
      <summary>Moved tags</summary>
      {#each info.moves as { when, places } (when)}
        {@const names = Object.keys(places)}
        {@const what = countByKind(names)}
        <p class="help">
          Moved {new Date(when).toLocaleString()}: {names.map(shortName).join(', ')}.
          <button class="link" disabled={task.isRunning} onclick={() => putBack(when, what)}>
            Put back {what}
          </button>
        </p>
      {/each}
    </details>
  {/if}

  <TaskStatus {task}>
    {#snippet remedy(problem)}
      <NetworkRemedy {problem} retry={fetchAgain} />
      <ConfirmOverwrite {problem} retry={join} dismiss={() => task.reset()} />
    {/snippet}
  </TaskStatus>
</section>
