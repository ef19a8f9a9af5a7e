import '../base/older-browsers.ts';
import { mount } from 'svelte';
import './styles/reader.css';
import './styles/app.css';
import App from './App.svelte';
import { classroom } from './classroom/classroom.svelte.ts';
import { offline } from './offline/offline.svelte.ts';

// public/old-browser.js has run by now.
if (!document.getElementById('old-browser')) {
  void classroom.load();
  mount(App, { target: document.body });
  // Storing the app can wait until what the visitor came for has begun to load.
  addEventListener('load', () => setTimeout(() => offline.start(), 500));
}
