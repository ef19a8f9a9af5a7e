<script lang="ts">
  import { toProblem, type Problem } from '../../base/errors.ts';
  import { prose } from '../language/tutorial-language.svelte.ts';
  import { settings } from '../settings/settings.svelte.ts';
  import Alert from '../ui/Alert.svelte';
  import { jump } from './jump.ts';
  import { actOnListing, addLeftColumn, type ListingSource } from './listing.ts';
  import { offerEncodings } from './offer-encodings.ts';
  import { sayAgain } from './say-again.ts';

  interface Props {
    /** Trusted HTML. It must come from the renderer, which escapes all of a repository's text. */
    html: string;
    class: string;
    source: ListingSource;
    number: string;
    /** A link in the prose to one of the step's files was followed. */
    onfile?: (path?: string) => void;
  }
  let { html, class: name, source, number, onfile }: Props = $props();
  let problem = $state.raw<Problem | null>(null);

  function fill(holder: HTMLElement): () => void {
    holder.innerHTML = html;
    const encodings = source.chooseEncoding && offerEncodings(holder, source.chooseEncoding);
    // This effect runs again when the language changes.
    $effect(() => {
      sayAgain(holder);
      encodings?.add();
      return () => encodings?.remove();
    });
    $effect(() => {
      if (settings.sideBySide) addLeftColumn(holder);
    });
    const act = async (event: MouseEvent): Promise<void> => {
      const control = (event.target as Element).closest<HTMLElement>('[data-action]');
      if (!control) return;
      event.preventDefault();
      const { action, path } = control.dataset;
      if (action === 'jump') return jump(control);
      if (action === 'source') return onfile?.(path);
      problem = await actOnListing(control, source, number).then(() => null, toProblem);
      sayAgain(holder);
      encodings?.add();
      if (settings.sideBySide) addLeftColumn(holder);
    };
    holder.addEventListener('click', act);
    return () => holder.removeEventListener('click', act);
  }
</script>

<div class={name} lang={prose.language} {@attach fill}></div>
{#if problem}<Alert {problem} />{/if}
