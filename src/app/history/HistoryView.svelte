<script lang="ts">
  import type { RepositoryInfo } from '../../engine/repository-session.ts';
  import { router } from '../shared/router.svelte.ts';
  import type { OpenRepository, OpenTutorial } from '../workspace/open-tutorial.ts';
  import RewriteCard from './RewriteCard.svelte';
  import ShareCard from './ShareCard.svelte';
  import UpkeepCard from './UpkeepCard.svelte';

  interface Props {
    session: OpenRepository['session'];
    info: RepositoryInfo;
    tutorial: OpenTutorial;
    refresh: () => Promise<void>;
  }
  let { session, info, tutorial, refresh }: Props = $props();

  const branches = $derived(
    info.refs.filter(({ kind, name }) => kind === 'branch' && !name.startsWith('origin/')),
  );
  const branch = $derived(
    (
      branches.find(({ name }) => name === router.address.branch) ??
      branches.find(({ revision }) => revision === tutorial.info.to)
    )?.name ?? '',
  );

  async function written(name: string): Promise<void> {
    await refresh();
    router.adjust({ branch: name });
  }
</script>

<main class="page wide">
  <h2>Reshape the history</h2>
  <div class="columns">
    <RewriteCard {tutorial} refs={info.refs} {written} />
    <div>
      <ShareCard {session} {info} {branch} names={branches.map(({ name }) => name)} {refresh} />
      <UpkeepCard {session} {info} {branch} source={tutorial.info.to} {refresh} {written} />
    </div>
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
  }
</style>
