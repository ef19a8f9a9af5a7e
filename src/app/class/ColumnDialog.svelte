<!-- Everyone's answer to one step. -->
<script lang="ts">
  import { likeAnswers } from '../../exercise/marking/like-answers.ts';
  import type { Cell, Column } from '../../exercise/marking/sheet.ts';
  import { columnName, type VerdictOf } from '../../exercise/marking/standing.ts';
  import { t } from '../../messages/messages.ts';
  import Dialog from '../ui/Dialog.svelte';
  import LikeAnswers from './LikeAnswers.svelte';

  interface Props {
    column: Column;
    verdictOf: VerdictOf;
    oncell: (cell: Cell) => void;
    onclose: () => void;
  }
  let { column, verdictOf, oncell, onclose }: Props = $props();
</script>

<Dialog title={t('All answers to {step}', { step: columnName(column) })} isWide {onclose}>
  <div class="actions"><button onclick={onclose}>{t('Close')}</button></div>
  {#each likeAnswers(column, verdictOf) as group (group.likeness)}
    <LikeAnswers {group} {oncell} />
  {/each}
</Dialog>
