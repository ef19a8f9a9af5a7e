<!-- Leads to where a repository was last read. -->
<script lang="ts">
  import type { HTMLAnchorAttributes } from 'svelte/elements';
  import type { LibraryRecord } from '../../library/records.ts';
  import { lastPlace } from '../routing/places.ts';
  import { hrefOf, router } from '../routing/router.svelte.ts';

  let { record, children, ...attributes }: { record: LibraryRecord } & HTMLAnchorAttributes =
    $props();
  const { address, hash, isAtDesk } = $derived(lastPlace(record));
</script>

<a
  {...attributes}
  href={hrefOf(address, hash)}
  data-wants={isAtDesk ? 'desk' : undefined}
  onclick={router.follow}
>
  {@render children?.()}
</a>
