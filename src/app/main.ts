import { mount } from 'svelte';
import './styles/reader.css';
import './styles/app.css';
import App from './App.svelte';
import { offline } from './offline/offline.svelte.ts';

mount(App, { target: document.body });
// Storing the app can wait until what the visitor came for has begun to load.
addEventListener('load', () => setTimeout(() => offline.start(), 500));
