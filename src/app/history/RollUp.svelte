<script lang="ts">
  import { untrack } from 'svelte';
  import { count } from '../../base/words.ts';
  import { shortId } from '../../git/short-id.ts';
  import { router } from '../routing/router.svelte.ts';
  import Alert from '../ui/Alert.svelte';
  import Choice from '../ui/Choice.svelte';
  import TaskStatus from '../ui/TaskStatus.svelte';
  import type { OpenTutorial } from '../workspace/open-tutorial.ts';
  import type { RollingUp } from './rolling-up.svelte.ts';

  let { tutorial, rolling }: { tutorial: OpenTutorial; rolling: RollingUp } = $props();

  const { plan, choices } = $derived(rolling);
  const order = $derived(
    choices.order.length > 0 ? choices.order : (plan?.features.map(({ name }) => name) ?? []),
  );
  const destinations = $derived(
    plan?.features.flatMap(({ name, steps }) => steps.map((step) => `${name}.${step}`)) ?? [],
  );

  $effect(() => {
    void choices;
    const source = tutorial;
    untrack(() => rolling.work(source));
  });

  function moveUp(index: number): void {
    const [above, moved] = order.slice(index - 1, index + 1);
    if (above && moved)
      rolling.choices = { ...choices, order: order.toSpliced(index - 1, 2, moved, above) };
  }

  function decide(commit: string, decision: string): void {
    rolling.choices = { ...choices, decisions: { ...choices.decisions, [commit]: decision } };
  }

  function openInEditor(): void {
    void rolling.planning.run('Opening the editor', async (ask) => {
      const editor = await ask((port) => tutorial.session.editor(port));
      await ask((port) => editor.do({ kind: 'roll-up', choices }, port));
      router.go(router.href({ view: 'edit' }));
    });
  }
</script>

<h4>What Roll up would make</h4>
{#if plan}
  <ol class="rows" aria-label="Features, in order">
    {#each order as name, index (name)}
      {@const feature = plan.features.find((each) => each.name === name)}
      <li>
        <div>
          <strong>{name}</strong>
          <span class="help">
            {count(feature?.steps.length ?? 0, 'step')}, from {count(
              feature?.patches ?? 0,
              'commit',
            )}
          </span>
        </div>
        <button disabled={index === 0} onclick={() => moveUp(index)}>Move {name} up</button>
      </li>
    {/each}
  </ol>
  {#if plan.untagged.length > 0}
    <p>
      {count(plan.untagged.length, 'commit has', 'commits have')} no tag. Each stays as a step of its
      own, unless you drop it or join it to a step.
    </p>
    <div class="fields">
      {#each plan.untagged.slice(0, 200) as { commit, title } (commit)}
        <Choice
          label="{shortId(commit)} {title}"
          none="Keep as its own step"
          options={['drop', ...destinations]}
          bind:value={() => choices.decisions[commit] ?? '', (decision) => decide(commit, decision)}
        />
      {/each}
    </div>
  {/if}
  {#if plan.conflict}
    <Alert
      problem={{
        message: plan.conflict,
        hint: 'Try another order, or resolve it in the editor. That takes the place of any draft of this branch.',
      }}
    >
      <button onclick={openInEditor}>Resolve it in the editor</button>
    </Alert>
  {:else}
    <p class="help">
      {plan.differing.length === 0
        ? 'It ends in the same files as this branch.'
        : `It ends differently from this branch in ${plan.differing.slice(0, 10).join(', ')}.`}
    </p>
  {/if}
{/if}
<TaskStatus task={rolling.planning} />
