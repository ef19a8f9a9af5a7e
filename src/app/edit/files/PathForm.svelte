<script lang="ts">
  import { untrack } from 'svelte';
  import { t } from '../../../messages/messages.ts';
  import Field from '../../ui/Field.svelte';

  interface Props {
    label: string;
    action: string;
    start?: string;
    onsubmit: (path: string) => Promise<void>;
    oncancel: () => void;
  }
  let { label, action, start = '', onsubmit, oncancel }: Props = $props();

  let path = $state(untrack(() => start));
  let isSent = $state(false);

  async function submit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    isSent = true;
    await onsubmit(path);
    isSent = false;
  }

  function borrowFocus(form: HTMLElement): () => void {
    const opener = document.activeElement;
    form.querySelector('input')?.focus();
    return () => {
      const isLost =
        document.activeElement === document.body || form.contains(document.activeElement);
      if (isLost && opener instanceof HTMLElement) opener.focus();
    };
  }
</script>

<form class="path-form" onsubmit={submit} {@attach borrowFocus}>
  <Field
    {label}
    bind:value={path}
    placeholder={t('main.py, or css/style.css')}
    onkeydown={({ key }) => key === 'Escape' && oncancel()}
  />
  <button class="primary" disabled={isSent || !path.trim() || path === start}>{action}</button>
  <button type="button" onclick={oncancel}>{t('Cancel')}</button>
</form>
