<script lang="ts">
  import type { Remote } from 'comlink';
  import { untrack } from 'svelte';
  import type { PlanSummary, Rewrite, RewriteSession } from '../../engine/rewrite-session.ts';
  import { branchNameFault } from '../../git/ref-name.ts';
  import type { NamedRef } from '../../git/refs.ts';
  import { shortId } from '../../git/short-id.ts';
  import { Task } from '../engine-client/task.svelte.ts';
  import { router } from '../routing/router.svelte.ts';
  import ConfirmOverwrite from '../ui/ConfirmOverwrite.svelte';
  import Field from '../ui/Field.svelte';
  import TaskStatus from '../ui/TaskStatus.svelte';
  import type { OpenTutorial } from '../workspace/open-tutorial.ts';
  import { rewriteSuffix, suggestName } from './branch-names.ts';
  import Preview from './Preview.svelte';
  import { RollingUp } from './rolling-up.svelte.ts';
  import RollUp from './RollUp.svelte';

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
  const rolling = new RollingUp();
  let tried: Rewrite | 'roll-up' = 'dendrify';
  let keepChanges = $state(false);
  let typed = $state(
    untrack(() => suggestName(tutorial.info.to, rewriteSuffix(tutorial.info), refs)),
  );
  let lastWritten = $state('');
  const name = $derived(typed.trim());
  const nameFault = $derived(branchNameFault(name));

  $effect(() => {
    const source = tutorial;
    const keep = keepChanges;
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

  function write(rewrite: Rewrite | 'roll-up', replacing?: string): void {
    const session = planned?.session;
    const branch = name;
    tried = rewrite;
    if (rewrite !== 'roll-up') shown = rewrite;
    void writing.run('Writing the branch', async (ask) => {
      const target = { name: branch, replacing };
      const tip = await ask(async (port) => {
        if (rewrite === 'roll-up') return rolling.write(target, port);
        return session?.write(rewrite, target, port);
      });
      lastWritten = branch;
      await written(branch);
      return `Wrote the branch ${branch}, which ends at ${shortId(tip ?? '')}.`;
    });
  }
</script>

<section class="card" aria-labelledby="rewrite-title">
  <h3 id="rewrite-title">Write the sections another way</h3>
  <p>
    Dendrify turns titles marked with <code>&lt;s&gt;</code> and <code>&lt;/s&gt;</code> into nested
    merges. Linearize turns them back. Both write a new branch, and no file changes. Roll up builds
    sections from commits that are tagged as <code>feature.step.patch</code>.
  </p>
  <Field
    label="New branch"
    bind:value={typed}
    help={name && nameFault ? nameFault : undefined}
    aria-invalid={Boolean(name && nameFault)}
  />
  <div class="actions">
    {#each REWRITES as rewrite (rewrite)}
      <button
        class={{ primary: rewrite === shown && !tutorial.info.hasFeatures }}
        disabled={planned?.plans[rewrite].blockers !== 0 ||
          nameFault !== null ||
          planning.isRunning ||
          writing.isRunning}
        onclick={() => write(rewrite)}
      >
        {LABELS[rewrite]}
      </button>
    {/each}
    <button
      class={{ primary: tutorial.info.hasFeatures }}
      disabled={!rolling.isReady || nameFault !== null || writing.isRunning}
      onclick={() => write('roll-up')}
    >
      Roll up
    </button>
  </div>
  <TaskStatus task={writing}>
    {#snippet remedy(problem)}
      <ConfirmOverwrite
        {problem}
        retry={(tip) => write(tried, tip)}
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

  {#if tutorial.info.hasFeatures}<RollUp {tutorial} {rolling} />{/if}
  {#if planned}
    <fieldset class="switch">
      <legend>Preview</legend>
      {#each REWRITES as rewrite (rewrite)}
        <label class="choice">
          <input type="radio" value={rewrite} bind:group={shown} />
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
