<script lang="ts">
  import type { MatrixVerdict, WorkbenchRow } from '../../engine/workbench.ts';
  import { engine } from '../engine-client/engine-client.ts';
  import Alert from '../ui/Alert.svelte';
  import Field from '../ui/Field.svelte';

  const HEADINGS = ['Scheme', 'Reads as', 'Comparison', 'Next major', 'Next minor', 'Next patch'];
  const EXAMPLE =
    '{\n  "server": [\n    { "min": "1.0", "max": "1.9", "deprecated": "Move to 2." },\n    { "min": "2.0", "max": "2.5" }\n  ]\n}';
  const input = $state({ version: '1.2.3-rc.1', other: '1.2.3', format: '<YYYY>.<0M>.<MICRO>' });
  let matrix = $state(EXAMPLE);
  let component = $state('server');
  let candidates = $state('1.4, 2.1, 3.0');
  let rows = $state.raw<WorkbenchRow[]>([]);
  let verdict = $state.raw<MatrixVerdict | string | null>(null);

  // The worker answers in order, so the last answer is the one for the latest input.
  $effect(() => void showRows());
  $effect(() => void showVerdict());

  async function showRows(): Promise<void> {
    rows = await engine().tryVersion({ ...input });
  }

  async function showVerdict(): Promise<void> {
    verdict = await engine().tryMatrix(matrix, component.trim(), candidates);
  }
</script>

<section class="card" aria-labelledby="workbench-title">
  <h3 id="workbench-title">Workbench</h3>
  <div class="fields">
    <Field label="Version" bind:value={input.version} />
    <Field label="Compare with" bind:value={input.other} />
    <Field label="Format for calver" bind:value={input.format} />
  </div>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard has to reach it) -->
  <div class="scroller" role="region" aria-label="The version in each scheme" tabindex="0">
    <table>
      <thead>
        <tr>
          {#each HEADINGS as heading (heading)}
            <th scope="col">{heading}</th>
          {/each}
        </tr>
      </thead>
      <tbody>
        {#each rows as { scheme, fault, canonical, details, comparison, bumps } (scheme)}
          <tr>
            <th scope="row">{scheme}</th>
            {#if fault}
              <td colspan="5" class="help">{fault}</td>
            {:else}
              <td><code>{canonical}</code> <span class="help">{details}</span></td>
              <td>{comparison}</td>
              {#each bumps as bumped, index (index)}<td><code>{bumped}</code></td>{/each}
            {/if}
          </tr>
        {/each}
      </tbody>
    </table>
  </div>

  <details>
    <summary>Check a compatibility matrix</summary>
    <div class="field">
      <label for="matrix">Matrix</label>
      <textarea id="matrix" class="code" rows="7" spellcheck="false" bind:value={matrix}></textarea>
    </div>
    <div class="fields">
      <Field label="Component" bind:value={component} />
      <Field label="Its versions" bind:value={candidates} />
    </div>
    {#if typeof verdict === 'string'}
      <Alert problem={{ message: verdict, hint: 'Mend it above.' }} />
    {:else if verdict}
      <ul>
        {#each verdict.lines as { version, passes, message }, index (index)}
          <li><code>{version}</code> {passes ? 'passes' : 'does not pass'}. {message}</li>
        {/each}
      </ul>
      <p>
        {verdict.negotiated
          ? `The highest that passes is ${verdict.negotiated}.`
          : 'None of them passes.'}
      </p>
    {/if}
  </details>
</section>

<style>
  .scroller {
    margin-bottom: var(--space-3);
    overflow-x: auto;
  }
  table {
    width: 100%;
    min-width: 44rem;
    border-collapse: collapse;
    font-size: 0.875rem;
    overflow-wrap: break-word;
  }
  th,
  td {
    padding: var(--space-1) var(--space-2);
    border-bottom: 1px solid var(--line);
    text-align: start;
  }
  td span {
    display: block;
    margin: 0;
  }
</style>
