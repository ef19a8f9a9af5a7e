<script lang="ts">
  import type { Remote } from 'comlink';
  import { formatSize } from '../../../base/words.ts';
  import type { BookSession } from '../../../engine/book-session.ts';
  import type { RepositoryInfo } from '../../../engine/repository-session.ts';
  import { hasFailed, type Report } from '../../../publish/book/report.ts';
  import { Task } from '../../engine-client/task.svelte.ts';
  import { saveFile } from '../../ui/save-file.ts';
  import TaskStatus from '../../ui/TaskStatus.svelte';
  import PagedActions from '../PagedActions.svelte';
  import ZipPreview from '../ZipPreview.svelte';
  import BuildReport from './BuildReport.svelte';
  import Findings from './Findings.svelte';
  import MissingRepository from './MissingRepository.svelte';
  import { describeRevisions, obstacles, withoutMissing } from './report-summary.ts';
  import { SuppliedStore, type BookHome } from './supplied.svelte.ts';

  let { session, home, title }: { session: Remote<BookSession>; home: BookHome; title: string } =
    $props();

  const building = new Task();
  const supplied = $derived(new SuppliedStore(home));
  let report = $state.raw<Report | null>(null);
  let previewed = $state.raw<Blob | null>(null);

  $effect(() => () => building.reset());
  // Storage that cannot be read says so when the book is built.
  $effect(() => void supplied.load().catch(() => {}));

  /** A failed build has a report too. */
  async function withReport<T>(output: Promise<T>): Promise<T> {
    try {
      return await output;
    } finally {
      report = await session.report();
    }
  }

  function download(): void {
    void building.run('Building the book', async (ask) => {
      const zip = await ask(async (port) =>
        withReport(session.site('download', await supplied.load(), port)),
      );
      const name = saveFile(zip, /\bbook$/i.test(title) ? title : `${title} book`, 'zip');
      return `Saved ${name} (${formatSize(zip.size)}). Unzip it, then open index.html. ${describeRevisions(report)}`;
    });
  }

  function preview(): void {
    void building.run('Building the book', async (ask) => {
      previewed = await ask(async (port) =>
        withReport(session.site('preview', await supplied.load(), port)),
      );
    });
  }

  function useRepository(name: string, { id, title: found, isStored }: RepositoryInfo): void {
    const isFoundByName = isStored && found.toLowerCase() === name.toLowerCase();
    if (!isFoundByName) supplied.standIn(name, { id, title: found });
    if (report) report = withoutMissing(report, name);
    if (report && hasFailed(report)) return;
    report = null;
    building.reset();
    building.outcome = `Got “${name}”. Now build the book again.`;
  }
</script>

<div class="actions">
  <button class="primary" disabled={building.isRunning} onclick={download}>Download book</button>
  <button disabled={building.isRunning} onclick={preview}>Preview the book</button>
  <PagedActions
    task={building}
    {title}
    labels={{ epub: 'Save as EPUB', print: 'Lay out for print' }}
    epub={async (port) => withReport(session.epub(await supplied.load(), port))}
    contents={() => describeRevisions(report)}
    printed={async (port) => withReport(session.printed(await supplied.load(), port))}
  />
</div>
<TaskStatus task={building}>
  {#snippet remedy()}
    {#if report && hasFailed(report)}<Findings findings={obstacles(report)} />{/if}
  {/snippet}
</TaskStatus>

{#each report?.missing ?? [] as { name } (name)}
  <MissingRepository {name} onadd={(info) => useRepository(name, info)} />
{/each}
{#each supplied.value.standIns as { name, title: found } (name)}
  <p class="help">
    “{name}” is read from “{found}” in the library.
    <button onclick={() => supplied.forgetStandIn(name)}>Forget {found}</button>
  </p>
{/each}
{#if report && report.missing.length === 0}<BuildReport {report} {supplied} />{/if}
{#if previewed}<ZipPreview zip={previewed} onclose={() => (previewed = null)} />{/if}
