<script lang="ts">
  import { count } from '../../base/words.ts';
  import type { LibraryRecord } from '../../library/records.ts';
  import { traitsOf } from '../../library/traits.ts';
  import { say } from '../../messages/messages.ts';
  import Dialog from '../ui/Dialog.svelte';
  import type { GoesAlong } from './remove-entry.ts';

  interface Props {
    record: LibraryRecord;
    /** Each is null when it could not be found out. */
    unpushed: string[] | null;
    along: GoesAlong | null;
    onremove: () => void;
    onclose: () => void;
  }
  let { record, unpushed, along, onremove, onclose }: Props = $props();
  const { isWrittenHere, ofRemoval } = $derived(traitsOf(record));
</script>

<Dialog title="Remove {record.name}?" {onclose}>
  {#if isWrittenHere && unpushed?.length}
    <div class="alert" role="alert">
      <p><strong>This lesson has work that is kept only on this device.</strong></p>
      <p>That would be lost. To keep it, use Download a copy in the Edit view first.</p>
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
  {:else}
    <p>{say(ofRemoval)}</p>
  {/if}
  {#if along?.written}
    <p>
      <strong>The code that you wrote in {count(along.written, 'step')} goes too.</strong>
      To keep it, open one of them and use Download my work first.
    </p>
  {/if}
  {#if along?.ticked}<p>Your ticks in it are cleared.</p>{/if}
  {#if along?.signInAt}<p>Your sign-in to {new URL(along.signInAt).host} is forgotten.</p>{/if}
  <div class="actions">
    <button onclick={onclose}>Keep it</button>
    <button onclick={onremove}>Remove it</button>
  </div>
</Dialog>
