<script lang="ts">
  import { untrack } from 'svelte';
  import type { RepositoryInfo } from '../../../engine/repository-session.ts';
  import type { Range } from '../../../git/forge/page-range.ts';
  import { branchNameFault } from '../../../git/ref-name.ts';
  import { shortId } from '../../../git/short-id.ts';
  import type { Form } from '../../../rewrite/draft/write-draft.ts';
  import { Task } from '../../engine-client/task.svelte.ts';
  import { suggestName } from '../../history/branch-names.ts';
  import { router } from '../../routing/router.svelte.ts';
  import { identity } from '../../settings/settings.svelte.ts';
  import ConfirmOverwrite from '../../ui/ConfirmOverwrite.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import Field from '../../ui/Field.svelte';
  import TaskStatus from '../../ui/TaskStatus.svelte';
  import type { Editing } from '../editing.svelte.ts';

  interface Props {
    editing: Editing;
    info: RepositoryInfo;
    range: Range;
    refresh: () => Promise<void>;
    onclose: () => void;
  }
  let { editing, info, range, refresh, onclose }: Props = $props();

  const FORMS: Record<Form, string> = {
    merges: 'Sections as nested merges',
    markers: 'One line, with <s> and </s> markers',
    plain: 'A preparation branch, with feature.step.patch tags',
  };
  const saving = new Task();
  let name = $state(untrack(() => suggestName(range.to, 'tutorial', info.refs)));
  let form = $state<Form>('merges');
  let saved = $state.raw<{ to: string; structure: string } | null>(null);
  const fault = $derived(branchNameFault(name.trim()));

  function save(replacing?: string): void {
    const target = { name: name.trim(), replacing };
    const chosen = form;
    saved = null;
    void saving.run('Writing the branch', async (ask) => {
      await editing.settled();
      const tip = await ask((port) => editing.saving.save(chosen, target, identity(), port));
      await refresh();
      saved = { to: target.name, structure: chosen === 'plain' ? 'tags' : chosen };
      return `Wrote the branch ${target.name}, which ends at ${shortId(tip)}.`;
    });
  }
</script>

<Dialog title="Save as a branch" {onclose}>
  <Field
    label="New branch"
    bind:value={name}
    help={fault ?? 'The branch that you started from stays as it is.'}
  />
  {#each Object.entries(FORMS) as [value, label] (value)}
    <div>
      <label class="choice"><input type="radio" {value} bind:group={form} /> {label}</label>
    </div>
  {/each}
  <div class="actions">
    <button
      class={{ primary: !saved }}
      disabled={fault !== null || saving.isRunning}
      onclick={() => save()}
    >
      Save
    </button>
    <button onclick={onclose}>Close</button>
  </div>
  <TaskStatus task={saving}>
    {#snippet remedy(problem)}<ConfirmOverwrite
        {problem}
        retry={save}
        dismiss={() => saving.reset()}
      />{/snippet}
  </TaskStatus>
  {#if saved}
    <div class="actions">
      <a
        class="button primary"
        href={router.href({
          ...saved,
          from: range.from,
          range: '',
          view: 'history',
          branch: saved.to,
        })}
        onclick={router.follow}
      >
        Push or download it
      </a>
      <a
        class="button"
        href={router.href({ ...saved, from: range.from, range: '', view: '' })}
        onclick={router.follow}
      >
        Read it
      </a>
    </div>
  {/if}
</Dialog>
