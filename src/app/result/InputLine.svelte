<!-- Where the answer to a program's question is typed. -->
<script lang="ts">
  import { t } from '../../messages/messages.ts';
  import type { InputLine } from '../../run/protocol.ts';

  interface Props {
    onanswer: (line: InputLine) => void;
    takeFocus: (input: HTMLElement) => void;
  }
  let { onanswer, takeFocus }: Props = $props();
  const id = $props.id();
  let line = $state('');

  function send(event: SubmitEvent): void {
    event.preventDefault();
    const typed = line;
    line = '';
    onanswer(typed);
  }
</script>

<form class="input-line" onsubmit={send}>
  <label for={id}>{t('Input')}</label>
  <input
    {id}
    type="text"
    autocomplete="off"
    autocapitalize="off"
    spellcheck="false"
    enterkeyhint="send"
    bind:value={line}
    {@attach takeFocus}
  />
  <button>{t('Send')}</button>
  <button type="button" class="link" onclick={() => onanswer(null)}>{t('End input')}</button>
</form>
