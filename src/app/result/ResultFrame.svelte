<script lang="ts" module>
  /** A tutorial's stand-in for localStorage. It lasts from step to step, until the reader is left. */
  const storages = new WeakMap<object, [string, string][]>();
</script>

<script lang="ts">
  import { linkedPath } from '../../base/paths.ts';
  import type { Snapshots } from '../../render/tutorial.ts';
  import type { ResultEvent, RunRequest } from '../../run/page/protocol.ts';

  interface Props {
    address: string;
    files: RunRequest['files'];
    owner: Pick<Snapshots, 'resultHost'>;
    /** Whether the page before this one led here. */
    followsLink: boolean;
    onnavigate: (address: string) => void;
  }
  let { address, files, owner, followsLink, onnavigate }: Props = $props();

  const MOST_TROUBLES = 4;
  let frame: HTMLIFrameElement;
  let troubles = $state<string[]>([]);

  function report(trouble: string): void {
    const text = trouble.slice(0, 300);
    if (troubles.length < MOST_TROUBLES && !troubles.includes(text)) troubles.push(text);
  }

  function describeMissing(missing: string): string {
    const path = linkedPath(missing);
    if (path !== null) return `The page asks for ${path}, which is not among this step’s files.`;
    return `The page needs ${missing} from the internet, and it could not be loaded.`;
  }

  function hear({ source, data }: MessageEvent<ResultEvent | null>): void {
    if (source !== frame.contentWindow) return;
    if (data?.kind === 'ready') {
      const focus =
        Boolean(document.activeElement?.matches('.panel, .panel button')) || followsLink;
      const request: RunRequest = { address, files, storage: storages.get(owner) ?? [], focus };
      if (focus) frame.focus({ preventScroll: true });
      frame.contentWindow?.postMessage(request, '*');
    }
    if (data?.kind === 'navigate' && linkedPath(String(data.address)))
      onnavigate(String(data.address));
    if (data?.kind === 'missing') report(describeMissing(String(data.address)));
    if (data?.kind === 'error') report(`The page’s script stopped: ${String(data.message)}`);
    if (data?.kind === 'storage' && Array.isArray(data.entries)) storages.set(owner, data.entries);
  }
</script>

<svelte:window onmessage={hear} />

{#if troubles.length > 0}
  <div class="alert result-troubles" role="alert">
    {#each troubles as trouble (trouble)}<p>{trouble}</p>{/each}
  </div>
{/if}
<iframe title="Result" src={owner.resultHost} bind:this={frame}></iframe>
