<script lang="ts">
  import type { SiteData } from '../../publish/site/format.ts';
  import { describeSize, type TutorialSource } from '../../render/tutorial.ts';
  import { topOf } from '../reader/place.ts';
  import Reader from '../reader/Reader.svelte';

  let { site, source }: { site: SiteData; source: TutorialSource } = $props();
  const { title, links, contents } = $derived(site);
</script>

<header class="masthead">
  <h1>{title}</h1>
  <span class="help">{describeSize(topOf(contents.at(-1)?.number ?? '1'), contents.length)}</span>
</header>
<Reader {source} {title} {links} />
