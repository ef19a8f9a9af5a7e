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
import { releaseStorageOnLeaving } from './offline/safari.ts';
import { router } from './routing/router.svelte.ts';

// public/old-browser.js has run by now, and has added this element if the browser is too old.
if (!document.getElementById('old-browser')) {
  prepareForEmbed();
  releaseStorageOnLeaving();
  // The worker loads while the page is drawn.
  if (router.address.repo) engine();
  // If migrating old stored text fails, it stays where it is, and is tried again at the next start.
  const migrated = migrate().catch(() => {});
  const context = handedInWithContext(async (source, title) =>
    (await import('./hand-in/lessons-here.ts')).handedInWith(source, title),
  );
  void Promise.all([loadFirstLanguage(), migrated, learners.start()]).then(() =>
    mount(App, { target: document.body, context }),
  );
  // Cache the app for offline use only after the visitor's own content has begun to load. An embed
  // shows one step, so it skips this.
  if (!router.address.embed) addEventListener('load', () => setTimeout(() => offline.start(), 500));
}
