<!-- One key of a check, as a text box. It keeps what was typed, such as a last empty line, while that means the same. -->
<script lang="ts">
  import { say, type Message } from '../../../messages/messages.ts';
  import { KEYS, type Key, type TypedCheck } from '../../../outline/checks.ts';
  import { FIELDS, textOf, valueOf } from './fields.ts';

  interface Props {
    key: Key;
    label?: Message;
    value: TypedCheck[Key];
    onchange: (value: TypedCheck[Key]) => void;
  }
  let { key, label, value, onchange }: Props = $props();
  const id = $props.id();

  let typed = $state('');
  const { help } = $derived(FIELDS[key]);
  const isProse = $derived(['question', 'teacher', 'hint'].includes(key));
  const isSame = $derived(textOf(valueOf(key, typed)) === textOf(value));
  const attributes = $derived({
    id,
    dir: 'auto' as const,
    spellcheck: isProse,
    autocapitalize: isProse ? undefined : ('off' as const),
    'aria-describedby': help && `${id}-help`,
  });

  const shown = (): string => (isSame ? typed : textOf(value));

  function type(text: string): void {
    typed = text;
    onchange(valueOf(key, text));
  }
</script>

<div class={['field', { 'is-wide': isProse }]}>
  <label for={id}>{say(label ?? FIELDS[key].label)}</label>
  {#if KEYS[key] === 'text' && !isProse}
    <input type="text" autocomplete="off" {...attributes} bind:value={shown, type} />
  {:else}
    <textarea rows="2" {...attributes} bind:value={shown, type}></textarea>
  {/if}
  {#if help}<p id="{id}-help" class="help">{say(help)}</p>{/if}
</div>
