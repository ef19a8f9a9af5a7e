import { FLAG, TEXT } from '../arguments.ts';

/** For the commands that run a tutorial's steps. */
export const RUN_OPTIONS = { offline: FLAG, packages: TEXT };

export const RUN_HELP = `  --packages HOST    Fetches the npm packages that steps need from there, such as https://esm.sh.
  --offline          Keeps the steps’ code from the network, but for that host.`;
