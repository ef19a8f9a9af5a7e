<script lang="ts">
  import { count } from '../../base/words.ts';
  import type { LibraryRecord } from '../../library/records.ts';
  import { LESSON } from '../../library/repo-address.ts';
  import Dialog from '../ui/Dialog.svelte';
  import type { Kept } from './kept-for.ts';

  interface Props {
    record: LibraryRecord;
    /** Each is null when it could not be found out. */
    unpushed: string[] | null;
    kept: Kept | null;
    onremove: () => void;
    onclose: () => void;
  }
  let { record, unpushed, kept, onremove, onclose }: Props = $props();
  const isLesson = $derived(record.key.startsWith(LESSON));
</script>

<Dialog title="Remove {record.name}?" {onclose}>
  {#if isLesson && unpushed?.length}
    <div class="alert" role="alert">
      <p><strong>This lesson has work that is kept only on this device.</strong></p>
      <p>
        That would be lost. To keep a copy, make a classroom pack or a site in the Export view
        first.
      </p>
    </div>
  {:else if unpushed?.length !== 0}
    <div class="alert" role="alert">
      <p>
        <strong>
          {unpushed
            ? `It has unpushed work: ${unpushed.slice(0, 10).join(', ')}.`
            : 'It cannot be read, so it may have unpushed work.'}
        </strong>
      </p>
      <p>
        That would be lost. To keep it, save any draft as a branch, then use Push or Download bundle
        in the History view.
      </p>
    </div>
  {:else if isLesson}
    <p>It has no work that is kept only here.</p>
  {:else}
    <p>
      {record.kind === 'import'
        ? 'To read it again, you will need the file that it was imported from.'
        : 'It can be downloaded again from its address.'}
    </p>
  {/if}
  {#if kept?.worked.length}
    <p>
      <strong>The code that you wrote in {count(kept.worked.length, 'step')} goes too.</strong>
      To keep it, open one of them and use Download my work first.
    </p>
  {/if}
  {#if kept?.ticked.length}<p>Your ticks in it are cleared.</p>{/if}
  {#if kept?.signInAt}<p>Your sign-in to {new URL(kept.signInAt).host} is forgotten.</p>{/if}
  <div class="actions">
    <button onclick={onclose}>Keep it</button>
    <button onclick={onremove}>Remove it</button>
  </div>
</Dialog>
