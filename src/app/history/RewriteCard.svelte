<script lang="ts">
  import type { Remote } from 'comlink';
  import { untrack } from 'svelte';
  import { branchNameFault } from '../../base/ref-name.ts';
  import { shortId } from '../../base/words.ts';
  import type { PlanSummary, Rewrite, RewriteSession } from '../../engine/rewrite-session.ts';
  import type { NamedRef } from '../../git/refs.ts';
  import ConfirmOverwrite from '../shared/ConfirmOverwrite.svelte';
  import Field from '../shared/Field.svelte';
  import { router } from '../shared/router.svelte.ts';
  import { Task } from '../shared/task.svelte.ts';
  import TaskStatus from '../shared/TaskStatus.svelte';
  import type { OpenTutorial } from '../workspace/open-tutorial.ts';
  import { suggestName } from './branch-names.ts';
  import Preview from './Preview.svelte';

  interface Props {
    tutorial: OpenTutorial;
    refs: NamedRef[];
    written: (branch: string) => Promise<void>;
  }
  let { tutorial, refs, written }: Props = $props();

  const LABELS: Record<Rewrite, string> = { dendrify: 'Dendrify', linearize: 'Linearize' };
  const REWRITES = Object.keys(LABELS) as Rewrite[];
  const planning = new Task();
  const writing = new Task();
  let planned = $state.raw<{
    session: Remote<RewriteSession>;
    plans: Record<Rewrite, PlanSummary>;
  } | null>(null);
  let shown = $state<Rewrite>('dendrify');
  let keepChanges = $state(false);
  let typed = $state(
    untrack(() =>
      suggestName(
        tutorial.info.to,
        tutorial.info.structure !== 'markers' &&
          [tutorial.info.structure, ...tutorial.info.alternatives].includes('merges')
          ? 'linear'
          : 'tree',
        refs,
      ),
    ),
  );
  let lastWritten = $state('');
  const name = $derived(typed.trim());
  const nameFault = $derived(branchNameFault(name));

  $effect(() => {
    const [source, keep] = [tutorial, keepChanges];
    untrack(() =>
      planning.run('Working out the new history', async (ask) => {
        const session = await ask(() => source.session.rewrites());
        const dendrify = await ask((port) => session.plan('dendrify', keep, port));
        const linearize = await ask((port) => session.plan('linearize', keep, port));
        if (!planned) shown = await ask(() => session.likeliest());

        planned = { session, plans: { dendrify, linearize } };
      }),
    );
    return () => planning.reset();
  });

  function write(rewrite: Rewrite, replacing?: string): void {
    const [session, branch] = [planned?.session, name];
    shown = rewrite;
    if (!session) return;
    void writing.run('Writing the branch', async (ask) => {
      const tip = await ask(() => session.write(rewrite, { name: branch, replacing }));
      await written((lastWritten = branch));
      return `Wrote the branch ${branch}, which ends at ${shortId(tip)}.`;
    });
  }
</script>

<section class="card" aria-labelledby="rewrite-title">
  <h3 id="rewrite-title">Sections as merges, or as markers</h3>
  <p>
    Dendrify turns titles marked with <code>&lt;s&gt;</code> and <code>&lt;/s&gt;</code> into nested merges.
    Linearize turns them back. Both write a new branch, and no file changes.
  </p>
  <Field
    label="New branch"
    bind:value={typed}
    help={name ? (nameFault ?? undefined) : undefined}
    aria-invalid={Boolean(name && nameFault)}
  />
  <div class="actions">
    {#each REWRITES as rewrite (rewrite)}
      <button
        class={{ primary: rewrite === shown }}
        disabled={planned?.plans[rewrite].blockers !== 0 ||
          nameFault !== null ||
          planning.isRunning ||
          writing.isRunning}
        onclick={() => write(rewrite)}
      >
        {LABELS[rewrite]}
      </button>
    {/each}
  </div>
  <TaskStatus task={writing}>
    {#snippet remedy(problem)}
      <ConfirmOverwrite
        {problem}
        retry={(tip) => write(shown, tip)}
        dismiss={() => writing.reset()}
      />
    {/snippet}
  </TaskStatus>
  {#if writing.outcome && lastWritten}
    {@const to = refs.find((ref) => ref.kind === 'branch' && ref.name === lastWritten)?.revision}
    <p>
      <a
        href={router.href({ to, from: tutorial.info.from, structure: '', view: '' })}
        onclick={router.follow}
      >
        Read {lastWritten}
      </a>
    </p>
  {/if}
  <TaskStatus task={planning} />

  {#if planned}
    <fieldset class="switch">
      <legend>Preview</legend>
      {#each REWRITES as rewrite (rewrite)}
        <label class="choice">
          <input
            type="radio"
            value={rewrite}
            bind:group={shown}
            disabled={writing.problem?.code === 'branch-exists'}
          />
          {rewrite === 'dendrify' ? 'As merges' : 'As markers'}
        </label>
      {/each}
    </fieldset>
    {#if shown === 'linearize' && planned.plans.linearize.hasImpureMerges}
      <label class="choice">
        <input type="checkbox" bind:checked={keepChanges} /> Keep a merge’s own changes in its closing
        commit
      </label>
    {/if}
    {#key planned.plans[shown]}
      <Preview
        session={planned.session}
        rewrite={shown}
        label={LABELS[shown]}
        plan={planned.plans[shown]}
      />
    {/key}
  {/if}
</section>
