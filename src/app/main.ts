import { mount } from 'svelte';
import '../render/styles/reader.css';
import './app.css';
import App from './App.svelte';

mount(App, { target: document.body });
