<script lang="ts">
  import type { StepMark } from '../../library/marks.ts';
  import { t } from '../../messages/messages.ts';

  let { mark, comment }: Pick<StepMark, 'mark' | 'comment'> = $props();
</script>

<div role="note" aria-label={t('From your teacher')}>
  <p>
    <span class="help">{t('From your teacher')}</span>
    {#if mark}<strong dir="auto">{mark}</strong>{/if}
  </p>
  {#if comment}<p class="comment" dir="auto">{comment}</p>{/if}
</div>

<style>
  div {
    flex: none;
    margin: var(--space-2) var(--space-3) 0;
    padding: var(--space-2) var(--space-3);
    border-inline-start: 3px solid var(--accent);
    background: var(--accent-wash);
    overflow-wrap: anywhere;
  }
  p {
    margin: 0;
  }
  strong {
    margin-inline-start: var(--space-2);
  }
  .comment {
    white-space: pre-wrap;
  }
</style>
