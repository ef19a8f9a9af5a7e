<script lang="ts">
  import { getAbortSignal } from 'svelte';
  import type {
    ListedRepository,
    RepositorySiteOptions,
  } from '../../../engine/repository-site-session.ts';
  import type { BuiltSite } from '../../../publish/repository-site/source.ts';
  import type { SiteOptions } from '../../../publish/site/write-site.ts';
  import { surroundings } from '../../engine-client/engine-client.ts';
  import { Task, type Ask } from '../../engine-client/task.svelte.ts';
  import { seemsPublic } from '../../sign-in/sign-ins.ts';
  import Field from '../../ui/Field.svelte';
  import { saveFile } from '../../ui/save-file.ts';
  import TaskStatus from '../../ui/TaskStatus.svelte';
  import type { OpenTutorial } from '../../workspace/open-tutorial.ts';
  import { ticksOf } from '../ticks.ts';
  import { savedMessage } from './built-site.ts';
  import ConfigurationChoice from './ConfigurationChoice.svelte';
  import type { Design } from './designs.ts';
  import RefChoice from './RefChoice.svelte';
  import RepositoryChoice from './RepositoryChoice.svelte';
  import SitePreview from './SitePreview.svelte';

  interface Props {
    /** Of the open repository. */
    id: string;
    tutorial: OpenTutorial;
    /** As the tutorial's own site would be written. */
    siteOptions: SiteOptions;
  }
  let { id, tutorial, siteOptions }: Props = $props();

  const task = new Task();
  /** By id, where the user has ticked or unticked one. */
  const ownChoice = $state<Record<string, boolean>>({});
  let namedByDesign = $state.raw<string[]>([]);
  let naming: Promise<void> | undefined;
  const repositories = $derived(
    [...new Set([id, ...namedByDesign, ...Object.keys(ownChoice)])].filter(
      (each) => ownChoice[each] ?? true,
    ),
  );
  let configuration = $state.raw<RepositorySiteOptions['configuration']>(null);
  let listed = $state.raw<ListedRepository[]>([]);
  const typedClones = $state<Record<string, string>>({});
  let withTutorial = $state(false);
  let withWebPictures = $state(true);
  let isOpen = $state(false);
  let notes = $state.raw<string[]>([]);
  let previewed = $state.raw<BuiltSite | null>(null);
  const cannotAct = $derived(task.isRunning || repositories.length === 0);

  const chosen = $derived(listed.filter((each) => repositories.includes(each.id)));
  const broughtIn = $derived(chosen.filter((each) => each.id !== id && !(each.id in ownChoice)));

  $effect(() => () => task.reset());
  $effect(() => {
    // A failure here comes again, and is shown, when the site is written.
    list().catch(() => {});
  });

  $effect(() => {
    namedByDesign = [];
    // The same holds for a design that cannot be read.
    if (configuration) naming = tickNamed(configuration, getAbortSignal()).catch(() => {});
  });

  async function tickNamed(design: Design, signal: AbortSignal): Promise<void> {
    const session = await tutorial.session.repositorySite();
    const named = await session.namedBy(design);
    await list();
    if (!signal.aborted) namedByDesign = named;
  }

  async function list(): Promise<void> {
    const session = await tutorial.session.repositorySite();
    listed = await session.repositories();
  }

  function cloneOf({ id, servedAt }: ListedRepository): string {
    return typedClones[id] ?? (seemsPublic(servedAt) ? servedAt : '');
  }

  function choices(): RepositorySiteOptions['choices'] {
    const choiceOf = (each: ListedRepository): RepositorySiteOptions['choices'][string] => ({
      ticks: ticksOf(each.id, 'site'),
      clone: cloneOf(each),
    });
    return Object.fromEntries(listed.map((each) => [each.id, choiceOf(each)]));
  }

  async function write(
    ask: Ask,
    { isPreview }: { isPreview: boolean },
  ): Promise<BuiltSite & { contents: string[] }> {
    notes = [];
    await naming;
    await list();
    const options: RepositorySiteOptions = {
      title: siteOptions.title,
      repositories,
      choices: choices(),
      showsWebPictures: withWebPictures && !isPreview,
      configuration: configuration && {
        ...configuration,
        isLocal: configuration.isLocal || isPreview,
      },
      tutorial: withTutorial
        ? { ...$state.snapshot(siteOptions), appUrl: surroundings().appUrl }
        : null,
    };
    const session = await tutorial.session.repositorySite();
    const site = await ask((port) => session.write(options, port));
    notes = site.notes;
    return site;
  }

  function download(): void {
    void task.run('Writing the repository site', async (ask) => {
      const site = await write(ask, { isPreview: false });
      const name = saveFile(site.zip, `${siteOptions.title.slice(0, 60)} repository site`, 'zip');
      return [savedMessage(name, site), ...site.contents].join(' ');
    });
  }

  function preview(): void {
    void task.run('Writing the repository site', async (ask) => {
      previewed = await write(ask, { isPreview: true });
    });
  }
</script>

<p>
  Pages for browsing the repository itself: its README, files, branches, tags and every commit. They
  work straight from a folder or from any web host.
</p>

{#each chosen as each (each.id)}
  {@const name = chosen.length > 1 ? each.name : undefined}
  <RefChoice {tutorial} id={each.id} {name} />
  {#if !configuration}
    <Field
      label={name ? `Clone address of ${name}` : 'Clone address'}
      help="Shown on the site. It starts empty unless you opened the repository from the open web, with no sign-in."
      bind:value={() => cloneOf(each), (value) => (typedClones[each.id] = value)}
    />
  {/if}
{/each}

<label class="choice">
  <input type="checkbox" aria-describedby="web-pictures-help" bind:checked={withWebPictures} />
  Show pictures from the web
</label>
<p id="web-pictures-help" class="help">
  Such as a README’s badges, which visitors then load from their hosts. The preview only links to
  them.
</p>

<details bind:open={isOpen}>
  <summary>More repositories, the tutorial, or your own templates</summary>
  {#if isOpen}
    <RepositoryChoice
      {listed}
      chosen={repositories}
      onchoose={(each, isChosen) => (ownChoice[each] = isChosen)}
    />
  {/if}
  {#if !configuration && repositories.includes(id)}
    <label class="choice">
      <input type="checkbox" bind:checked={withTutorial} /> Add the tutorial, and link to it
    </label>
    <p class="help">
      All its steps go in, whichever branches and tags are ticked, and without a draft’s edits.
    </p>
  {/if}
  <!-- Looking for configurations reads the whole tree, so it waits until someone asks. -->
  <ConfigurationChoice {tutorial} {isOpen} {task} onchange={(design) => (configuration = design)} />
</details>
{#if broughtIn.length > 0}
  <p role="status">
    <strong>Also ticked, because the design asks for it:</strong>
    {broughtIn.map(({ name }) => name).join(', ')}. Check the branches and tags above.
  </p>
{/if}

<div class="actions">
  <button disabled={cannotAct} onclick={download}>Download repository site</button>
  <button disabled={cannotAct} onclick={preview}>Preview repository site</button>
</div>
<TaskStatus {task} />
{#if notes.length > 0}
  <ul class="help" aria-label="Notes on the repository site">
    {#each new Set(notes) as note (note)}<li>{note}</li>{/each}
  </ul>
{/if}
{#if previewed}<SitePreview site={previewed} onclose={() => (previewed = null)} />{/if}
