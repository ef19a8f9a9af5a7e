<script lang="ts">
  import type { Remote } from 'comlink';
  import { untrack } from 'svelte';
  import { count } from '../../../base/words.ts';
  import type { BookSession, BookSummary } from '../../../engine/book-session.ts';
  import type { GivenFile } from '../../../library/import/given-files.ts';
  import { Task } from '../../engine-client/task.svelte.ts';
  import { saveFile } from '../../ui/save-file.ts';
  import TaskStatus from '../../ui/TaskStatus.svelte';
  import BookBuilder from './BookBuilder.svelte';
  import FileButtons from './FileButtons.svelte';

  interface ChosenBook extends BookSummary {
    session: Remote<BookSession>;
    isFolder: boolean;
  }

  interface Props {
    /** The open repository's id in the library. */
    id: string;
    /** Starts a session on the open repository. */
    open: () => Promise<Remote<BookSession>>;
  }
  let { id, open }: Props = $props();

  const choosing = new Task();
  let book = $state.raw<ChosenBook | null>(null);
  let hasLooked = $state(false);

  /** From the open repository, unless files are given. A bad folder leaves the last book in place. */
  function choose(files?: GivenFile[]): void {
    // Called outside `untrack`, so that another repository or commit starts a new look.
    const opening = open();
    untrack(() =>
      choosing.run('Looking for a book', async (ask) => {
        const session = await ask(() => opening);
        const summary = await ask(() =>
          files ? session.useFolder(files) : session.useRepository(),
        );
        book = summary ? { ...summary, session, isFolder: Boolean(files) } : null;
        hasLooked = true;
      }),
    );
  }

  function downloadStarter(): void {
    void choosing.run('Writing the starter book', async (ask) => {
      const name = saveFile(await ask(async () => (await open()).starter()), 'my-book', 'zip');
      return `Saved ${name}. Unzip it and edit its chapters, then choose its folder under “Use a book from this computer”.`;
    });
  }

  $effect(() => {
    choose();
    return () => choosing.reset();
  });
</script>

{#snippet starter()}
  <button disabled={choosing.isRunning} onclick={downloadStarter}>Download a starter book</button>
{/snippet}

<section class="card" aria-labelledby="book-title" lang="en" dir="ltr">
  <h3 id="book-title">A book</h3>
  {#if book}
    <p>
      <cite>{book.title}</cite>, in {count(book.chapters, 'chapter')}, from
      {book.isFolder ? 'the files that you chose' : 'this repository'}. The files, diffs and
      commands that it quotes are filled in as it is built.
    </p>
    {#if book.scripts.length > 0}
      <p>
        <strong>This book has scripts of its own</strong>, which go into its download and run for
        its readers: {book.scripts.join(', ')}. Read them before you host it. The preview, the EPUB
        and print leave them out.
      </p>
    {/if}
    {#key book}
      <BookBuilder
        session={book.session}
        home={book.isFolder ? { folder: book.title } : { entry: id }}
        title={book.title}
      />
    {/key}
  {:else}
    <p>
      Chapters in Markdown that quote files, diffs and commands from git, as bookingit builds them.
      {#if hasLooked}
        This repository holds no book: one needs a <code>config.json</code> that lists its chapters. The
        starter book has one.
      {/if}
    </p>
    <div class="actions">
      <button class="primary" disabled>Download book</button>{@render starter()}
    </div>
  {/if}

  <details>
    <summary>Use a book from this computer</summary>
    <div class="actions">
      <FileButtons
        labels={{ folder: 'Choose the book’s folder', file: 'Choose a zip of it' }}
        disabled={choosing.isRunning}
        onchoose={choose}
      />
      {#if book?.isFolder}<button onclick={() => choose()}>Use this repository</button>{/if}
      {#if book}{@render starter()}{/if}
    </div>
  </details>
  <!-- The first look is quick and nobody asked for it, so only its failure is announced. -->
  {#if hasLooked || choosing.problem}<TaskStatus task={choosing} />{/if}
</section>
