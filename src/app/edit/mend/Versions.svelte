<script lang="ts">
  import type { Stretch } from '../../../engine/editor/stretch-views.ts';
  import { message, say } from '../../../messages/messages.ts';

  let { stretch }: { stretch: Stretch } = $props();

  const SIDES = [
    ['base', message('Both started from'), message('Both started from nothing here')],
    ['ours', message('The earlier steps have'), message('The earlier steps have nothing here')],
    ['theirs', message('This step has'), message('This step has nothing here')],
  ] as const;
</script>

<div class="versions-in-conflict">
  {#each SIDES as [side, caption, whenEmpty] (side)}
    {@const lines = stretch[side]}
    <figure>
      <figcaption class="help">
        {say(lines.some((line) => line.isDisputed) ? caption : whenEmpty)}
      </figcaption>
      <div class="quoted-lines">
        {#each lines as { number, isDisputed, pieces }, index (number)}
          {#if number > (lines[index - 1]?.number ?? number) + 1}<div><span>…</span></div>{/if}
          <div class={{ isDisputed }}>
            <span>{number}</span>
            <code>
              {#each pieces as piece, at (at)}{#if at % 2}<mark>
                    {piece}
                  </mark>{:else}{piece}{/if}{/each}
            </code>
          </div>
        {/each}
      </div>
    </figure>
  {/each}
</div>
