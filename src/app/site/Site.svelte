<script lang="ts">
  import { t } from '../../messages/messages.ts';
  import { SITE_FILES, type SiteData } from '../../publish/site/format.ts';
  import type { TutorialSource } from '../../render/tutorial.ts';
  import ShareDialog from '../classroom/ShareDialog.svelte';
  import Embed from '../embed/Embed.svelte';
  import EmbedForm from '../embed/EmbedForm.svelte';
  import ArrivalReport from '../hand-in/ArrivalReport.svelte';
  import FramedNotice from '../hand-in/FramedNotice.svelte';
  import SiteImport from '../hand-in/SiteImport.svelte';
  import { learners } from '../learner/learners.svelte.ts';
  import { roomInToolbar } from '../learner/room-in-toolbar.ts';
  import SwitchLearner from '../learner/SwitchLearner.svelte';
  import { isExerciseMode, modePart } from '../reader/exercise-mode.ts';
  import Reader from '../reader/Reader.svelte';
  import type { CodeEditorModule } from '../ui/code-editor.ts';
  import { provideEditorLoader } from '../ui/editor-loader.ts';
  import LanguageButton from './LanguageButton.svelte';
  import { keepingLatest, loadData } from './load.ts';

  let { site, source }: { site: SiteData; source: TutorialSource } = $props();
  const { title, links, size } = $derived(site);
  const editor = keepingLatest(1, loadData<CodeEditorModule>);
  const loadEditor = (): Promise<CodeEditorModule> => editor(SITE_FILES.editor);
  provideEditorLoader(loadEditor);
  const modeInAddress = (): string => new URLSearchParams(location.search).get('mode') ?? '';
  const embed = new URLSearchParams(location.search).get('embed');
  let shared = $state('');
  let imports = $state(0);
  let mode = $state(modeInAddress());
  // A site without snapshots has no files to edit, so it does not default to exercise mode.
  const setting = $derived(source.snapshots ? source : {});
  const isExercising = $derived(isExerciseMode(mode, setting));

  function changeMode(isWanted: boolean): void {
    mode = modePart(isWanted, setting);
    const url = new URL(location.href);
    if (mode) url.searchParams.set('mode', mode);
    else url.searchParams.delete('mode');
    history.replaceState(history.state, '', url);
  }
</script>

<svelte:window onpopstate={() => (mode = modeInAddress())} />

{#if embed}
  <Embed
    mark={embed}
    isExercising={mode === 'do' || isExercising}
    {source}
    {title}
    {links}
    {loadEditor}
  />
{:else}
  <header>
    <div class="masthead">
      <h1><bdi>{title}</bdi></h1>
      {#if isExercising || !roomInToolbar.current}<SwitchLearner />{/if}
      {#if source.snapshots}<SiteImport
          tutorial={source.tutorial}
          oncarried={() => imports++}
        />{/if}
      <button class="quiet" onclick={() => (shared = location.href)}>{t('Share')}</button>
      <LanguageButton />
    </div>
    <FramedNotice />
    <ArrivalReport repo="" />
  </header>
  {#key `${learners.id} ${imports}`}
    <Reader {isExercising} onexercising={changeMode} {loadEditor} {source} {size} {title} {links} />
  {/key}
  {#if shared}
    <ShareDialog from="site" href={shared} onclose={() => (shared = '')}>
      <EmbedForm {source} {title} href={shared} {isExercising} />
    </ShareDialog>
  {/if}
{/if}
