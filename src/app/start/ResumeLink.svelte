<!-- Leads to where a repository was last read. -->
<script lang="ts">
  import type { HTMLAnchorAttributes } from 'svelte/elements';
  import type { LibraryRecord } from '../../library/records.ts';
  import { withStep } from '../reader/step-address.ts';
  import { lastPlace } from '../routing/places.ts';
  import { hrefOf, router } from '../routing/router.svelte.ts';

  let { record, children, ...attributes }: { record: LibraryRecord } & HTMLAnchorAttributes =
    $props();
  const { address, hash, step, isAtDesk } = $derived(lastPlace(record));
</script>

<a
  {...attributes}
  href={withStep(hrefOf(address), step, hash)}
  data-wants={isAtDesk ? 'desk' : undefined}
  onclick={router.follow}
>
  {@render children?.()}
</a>
