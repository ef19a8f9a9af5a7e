<script lang="ts">
  import type { SiteData } from '../../publish/site/format.ts';
  import type { TutorialSource } from '../../render/tutorial.ts';
  import Reader from '../reader/Reader.svelte';

  let { site, source }: { site: SiteData; source: TutorialSource } = $props();
  const { title, links, size } = $derived(site);
</script>

<header class="masthead">
  <h1>{title}</h1>
</header>
<Reader {source} {size} {title} {links} />
