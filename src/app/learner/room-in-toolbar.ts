import { MediaQuery } from 'svelte/reactivity';

/** Where the reader's toolbar has room for Switch learner, it goes there, since the masthead scrolls away. */
export const roomInToolbar = new MediaQuery('width >= 80rem');
