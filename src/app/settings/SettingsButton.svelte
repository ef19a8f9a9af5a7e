<script lang="ts">
  import { forgetSignIn, rememberedOrigins } from '../sign-in/sign-ins.ts';
  import Alert from '../ui/Alert.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Field from '../ui/Field.svelte';
  import { changeSettings, settings } from './settings.svelte.ts';

  let isOpen = $state(false);
  let proxy = $state('');
  let name = $state('');
  let email = $state('');
  let remembered = $state<string[]>([]);
  let problem = $state<{ message: string; hint: string } | null>(null);

  function open(): void {
    ({ proxy, name, email } = settings);
    remembered = rememberedOrigins();
    problem = null;
    isOpen = true;
  }

  function save(event: SubmitEvent): void {
    event.preventDefault();
    const address = proxy.trim();
    if (address && !(/^https?:\/\//i.test(address) && URL.canParse(address))) {
      problem = { message: 'That is not a proxy’s address.', hint: 'It starts with https://.' };
    } else if (!changeSettings({ proxy: address, name: name.trim(), email: email.trim() })) {
      problem = {
        message: 'This browser would not store the setting.',
        hint: 'It holds until you leave this page.',
      };
    } else {
      isOpen = false;
    }
  }
</script>

<button class="quiet" onclick={open}>Settings</button>

{#if isOpen}
  <Dialog title="Settings" onclose={() => (isOpen = false)}>
    <form onsubmit={save}>
      <Field
        label="Proxy"
        bind:value={proxy}
        placeholder="https://proxy.example"
        help="A git CORS proxy, used only when a host cannot be reached any other way. Whoever runs it can see which repositories you open, and all that is in them. Leave it empty to use none."
      />
      <Field
        label="Your name"
        bind:value={name}
        placeholder="Treering"
        help="The author of commits that you add. Rewritten commits keep their own."
      />
      <Field label="Your email" bind:value={email} />
      {#each remembered as origin (origin)}
        <p>
          <button type="button" onclick={() => (remembered = forgetSignIn(origin))}>
            Forget the token for {new URL(origin).host}
          </button>
        </p>
      {/each}
      {#if problem}<Alert {problem} />{/if}
      <div class="actions">
        <button class="primary">Save</button>
        <button type="button" onclick={() => (isOpen = false)}>Close</button>
      </div>
    </form>
  </Dialog>
{/if}
