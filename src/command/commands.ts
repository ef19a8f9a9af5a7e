// Each command is loaded only when it is asked for.

interface Command {
  HELP: string;
  /** Resolves to the exit code, unless that is 0. */
  run(args: string[]): Promise<number | undefined> | Promise<void>;
}

const TABLE: [name: string, does: string, load: () => Promise<Command>][] = [
  ['serve', 'Serves the app. This is the default.', () => import('./commands/serve.ts')],
  ['build', 'Writes a tutorial’s site into a folder.', () => import('./commands/build.ts')],
  ['check', 'Runs every step, and names those that fail.', () => import('./commands/check.ts')],
  ['epub', 'Writes a tutorial as an EPUB.', () => import('./commands/epub.ts')],
  ['pack', 'Writes a classroom pack: the app with lessons.', () => import('./commands/pack.ts')],
  ['book', 'Begins or builds a book that quotes git.', () => import('./commands/book.ts')],
  [
    'repository-site',
    'Writes a site for browsing repositories.',
    () => import('./commands/repository-site.ts'),
  ],
  ['dendrify', 'Turns <s> and </s> markers into sections.', () => import('./commands/dendrify.ts')],
  ['linearize', 'Turns sections back into markers.', () => import('./commands/linearize.ts')],
  ['roll-up', 'Makes a final branch from litgit’s tags.', () => import('./commands/roll-up.ts')],
];

export const COMMANDS = new Map(TABLE.map(([name, does, load]) => [name, { does, load }]));

export function overview(): string {
  const rows = [...COMMANDS].map(([name, { does }]) => `  ${name.padEnd(17)}${does}`);
  return `Usage: treering [--port N] [--allow-host HOST[:PORT]]...
       treering COMMAND [OPTIONS]

${rows.join('\n')}

"treering COMMAND --help" lists a command’s options. The exit code is 0 when it is done,
1 when a step fails its check or it cannot serve, and 2 when it could not do its work.`;
}
