import { readdirSync, readFileSync } from 'node:fs';

/** The text of each source file that can make a message, by its path. */
export function sourcesWithMessages(): Record<string, string> {
  const paths = readdirSync('src', { recursive: true, encoding: 'utf8' })
    .filter((path) => /(?<!\.test)\.(ts|svelte)$/.test(path))
    .map((path) => `src/${path.replaceAll('\\', '/')}`)
    .sort();
  const sources = paths.map((path) => [path, readFileSync(path, 'utf8')] as const);
  return Object.fromEntries(sources.filter(([, text]) => text.includes('/messages/messages.ts')));
}
