<script lang="ts">
  import { count } from '../../../base/words.ts';
  import type { Report } from '../../../publish/book/report.ts';
  import Findings from './Findings.svelte';
  import { OUTCOMES, tallyCommands } from './report-summary.ts';
  import type { SuppliedStore } from './supplied.svelte.ts';

  let { report, supplied }: { report: Report; supplied: SuppliedStore } = $props();
  const id = $props.id();

  const tally = $derived(tallyCommands(report.commands));
  const notRun = $derived(report.commands.filter(({ outcome }) => outcome !== 'ran'));
</script>

<section aria-labelledby={id}>
  <h4 {id}>Build report</h4>
  <p>
    {count(report.quotations, 'file or diff', 'files and diffs')} quoted.
    {#if tally}{count(report.commands.length, 'command')}: {tally}.{/if}
  </p>
  {#if report.revisions.length > 0}
    <details>
      <summary>{count(report.revisions.length, 'revision')} quoted</summary>
      <ul>
        {#each report.revisions as revision (revision)}<li>
            {revision}{report.unpushed.includes(revision) ? ', not pushed' : ''}
          </li>{/each}
      </ul>
    </details>
  {/if}
  {#if report.notes.length > 0}<Findings findings={report.notes} />{/if}

  {#if notRun.length > 0}
    <p class="help">
      Run these commands on your own computer and paste what they print, then build again. Until
      then, one with no output shows as a marked gap.
    </p>
    {#each notRun as record, index (record)}
      <details>
        <summary>
          <code>{record.command}</code>
          <span class="help">{record.file}:{record.line}, {OUTCOMES[record.outcome]}</span>
        </summary>
        <p class="help"><code>{record.directive}</code><br />{record.reason}</p>
        <div class="field">
          <label for="{id}-{index}">Output for {record.file}:{record.line}</label>
          <textarea
            id="{id}-{index}"
            class="code"
            rows="5"
            spellcheck="false"
            value={supplied.value.transcripts[record.directive] ?? ''}
            oninput={({ currentTarget }) => supplied.paste(record.directive, currentTarget.value)}
          ></textarea>
        </div>
      </details>
    {/each}
    {#if !supplied.isKept}
      <p role="alert">This browser cannot keep what you pasted. Build the book before you leave.</p>
    {/if}
  {/if}
</section>

<style>
  h4 {
    margin-block: var(--space-5) var(--space-2);
    font-size: 1.1rem;
  }
  h4 + p {
    margin-block: var(--space-2);
  }
</style>
