<script lang="ts">
  import { SITE_FILES, type SiteData } from '../../publish/site/format.ts';
  import type { TutorialSource } from '../../render/tutorial.ts';
  import Reader from '../reader/Reader.svelte';
  import type { CodeEditorModule } from '../ui/code-editor.ts';
  import { keepingLatest, loadData } from './load.ts';

  let { site, source }: { site: SiteData; source: TutorialSource } = $props();
  const { title, links, size } = $derived(site);
  const editor = keepingLatest(1, loadData<CodeEditorModule>);
</script>

<header class="masthead">
  <h1>{title}</h1>
</header>
<Reader loadEditor={() => editor(SITE_FILES.editor)} {source} {size} {title} {links} />
