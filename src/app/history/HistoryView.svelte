<script lang="ts">
  import { untrack } from 'svelte';
  import type { RepositoryInfo } from '../../engine/repository-session.ts';
  import { router } from '../routing/router.svelte.ts';
  import Choice from '../ui/Choice.svelte';
  import type { OpenRepository, OpenTutorial } from '../workspace/open-tutorial.ts';
  import { branchToShare, ownBranches } from './branch-names.ts';
  import RewriteCard from './RewriteCard.svelte';
  import ShareCard from './ShareCard.svelte';
  import SummaryEditor from './SummaryEditor.svelte';
  import UpkeepCard from './UpkeepCard.svelte';

  interface Props {
    session: OpenRepository['session'];
    info: RepositoryInfo;
    tutorial: OpenTutorial;
    refresh: (always?: boolean) => Promise<void>;
  }
  let { session, info, tutorial, refresh }: Props = $props();

  const isSharingFirst = router.wanted === 'share';
  const branches = $derived(ownBranches(info.refs));
  const branch = $derived(branchToShare(branches, router.address.branch, tutorial.info.to));

  const summaries = $derived(
    info.refs
      .filter(({ kind, name }) => kind === 'tag' && name.endsWith('.summary'))
      .map(({ name }) => name),
  );
  let summary = $state(untrack(() => summaries[0] ?? ''));

  async function written(name: string): Promise<void> {
    await refresh();
    router.adjust({ branch: name });
  }
</script>

{#snippet sharing()}
  <div class="sharing">
    <ShareCard
      {session}
      {info}
      {tutorial}
      {branch}
      names={branches.map(({ name }) => name)}
      {refresh}
    />
    <UpkeepCard {session} {info} {branch} source={tutorial.info.to} {refresh} {written} />
  </div>
{/snippet}

<main class="page wide" lang="en" dir="ltr">
  <h2>Reshape the history</h2>
  <div class="columns">
    {#if isSharingFirst}{@render sharing()}{/if}
    <div>
      <RewriteCard {tutorial} refs={info.refs} {written} />
      {#if summaries.length > 0}
        <section class="card" aria-labelledby="summaries-title">
          <h3 id="summaries-title">Prose in tags</h3>
          <Choice label="Summary tag" options={summaries} bind:value={summary} />
          {#key summary}<SummaryEditor {session} tag={summary} onsave={() => refresh(true)} />{/key}
        </section>
      {/if}
    </div>
    {#if !isSharingFirst}{@render sharing()}{/if}
  </div>
</main>

<style>
  h2 {
    margin-bottom: 0;
  }
  @media (width >= 64rem) {
    .columns {
      display: grid;
      grid-template-columns: minmax(0, 1fr) 23rem;
      gap: var(--space-5);
      align-items: start;
    }
    .sharing {
      grid-area: 1 / 2;
    }
  }
</style>
