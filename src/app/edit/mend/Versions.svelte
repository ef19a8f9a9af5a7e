<script lang="ts">
  import type { Stretch } from '../../../engine/editor/stretch-views.ts';

  let { stretch }: { stretch: Stretch } = $props();

  const SIDES = [
    ['base', 'Both started from'],
    ['ours', 'The earlier steps have'],
    ['theirs', 'This step has'],
  ] as const;
</script>

<div class="versions-in-conflict">
  {#each SIDES as [side, caption] (side)}
    {@const lines = stretch[side]}
    <figure>
      <figcaption class="help">
        {caption}{lines.some((line) => line.isDisputed) ? '' : ' nothing here'}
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
