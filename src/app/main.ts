import '../base/older-browsers.ts';
import { mount } from 'svelte';
import './styles/reader.css';
import './styles/app.css';
import { migrate } from '../library/page/migrate.ts';
import App from './App.svelte';
import { prepareForEmbed } from './embed/embed-address.ts';
import { engine } from './engine-client/engine-client.ts';
import { handedInWithContext } from './hand-in/handed-in-with.ts';
import { loadFirstLanguage } from './language/first-language.ts';
import { learners } from './learner/learners.svelte.ts';
import { offline } from './offline/offline.svelte.ts';
import { router } from './routing/router.svelte.ts';

// public/old-browser.js has run by now.
if (!document.getElementById('old-browser')) {
  prepareForEmbed();
  // The worker loads while the page is drawn.
  if (router.address.repo) engine();
  // Text that cannot be taken over yet stays where it is, until the next start.
  const migrated = migrate().catch(() => {});
  const context = handedInWithContext(async (source, title) =>
    (await import('./hand-in/lessons-here.ts')).handedInWith(source, title),
  );
  void Promise.all([loadFirstLanguage(), migrated, learners.start()]).then(() =>
    mount(App, { target: document.body, context }),
  );
  // Storing the app can wait until what the visitor came for has begun to load.
  // Someone who only meets one step in another page does not need all of it.
  if (!router.address.embed) addEventListener('load', () => setTimeout(() => offline.start(), 500));
}
