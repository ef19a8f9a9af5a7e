<script lang="ts">
  import type { GivenFile } from '../../library/import/given-files.ts';
  import { message, t } from '../../messages/messages.ts';
  import { addHandIns } from '../class/add-hand-ins.ts';
  import { received } from '../classroom/received.svelte.ts';
  import { engine } from '../engine-client/engine-client.ts';
  import type { Task } from '../engine-client/task.svelte.ts';
  import { arrival } from '../hand-in/arrival.svelte.ts';
  import ArrivalReport from '../hand-in/ArrivalReport.svelte';
  import PasteWork from '../hand-in/PasteWork.svelte';
  import { isWebKit } from '../offline/safari.ts';
  import { lastImport } from '../workspace/ImportReport.svelte';
  import { FileIntake } from './file-intake.svelte.ts';

  let { task, onimport }: { task: Task; onimport: (repo: string) => void } = $props();
  const intake = new FileIntake(bringIn);

  const HIDDEN_HISTORY = message(
    'This browser can hide a folder’s .git, which holds its history. If yours has one, zip the folder and import the zip.',
  );

  function mayHideHistory(files: GivenFile[]): boolean {
    const isFolder = files.some(({ path }) => path.includes('/'));
    return isWebKit() && isFolder && !files.some(({ path }) => /(^|\/)HEAD$/.test(path));
  }

  function bringIn(given: GivenFile[] | Promise<GivenFile[]>): void {
    arrival.report = null;
    void task.run(message('Importing'), async (ask) => {
      const all = await given;
      const { marks, files, areForMarking } = await ask(() => engine().sortFiles(all));
      if (areForMarking) return addHandIns(all);
      if (marks.length > 0) {
        const { showMarks } = await import('../hand-in/show-arrived.ts');
        await showMarks(marks, { staysHere: files.length > 0 });
        if (files.length === 0) return;
      }
      const imported = await ask((port) => engine().import(files, port));
      if (imported.received) return received.show(imported.received);
      if (mayHideHistory(files)) imported.report.unshift(HIDDEN_HISTORY);
      lastImport.imported = imported;
      onimport(imported.repo);
    });
  }
</script>

<svelte:window ondragover={intake.hover} ondragleave={intake.leave} ondrop={intake.drop} />

<div class={['import', { isHovering: intake.isHovering }]}>
  <div class="help">
    <strong>{t('Have a file?')}</strong>
    {t('Drop a lesson, saved work, marks, a folder or a zip here.')}
    {#if isWebKit()}{t('In this browser, zip a folder first to keep its history.')}{/if}
    <PasteWork onpaste={(file) => bringIn([file])} />
  </div>
  <div class="actions">
    <label class="button file-choice">
      {t('Import')}<input type="file" multiple disabled={task.isRunning} onchange={intake.choose} />
    </label>
    <label class="button file-choice">
      {t('Choose a folder')}<input
        type="file"
        webkitdirectory
        disabled={task.isRunning}
        onchange={intake.choose}
      />
    </label>
  </div>
</div>
<ArrivalReport repo="" />

<style>
  .import {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-2) var(--space-4);
    align-items: center;
    justify-content: space-between;
    padding: var(--space-2) var(--space-4);
    border: 1px dashed var(--edge);
    border-radius: var(--radius-large);
  }
  .isHovering {
    border-color: var(--accent);
    background: var(--accent-wash);
  }
  .help {
    flex: 1 1 13rem;
  }
  strong {
    color: var(--ink);
  }
  .actions {
    margin: 0;
  }
</style>
