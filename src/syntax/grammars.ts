import type { Parser, Tree } from '@lezer/common';
import type { Job } from '../base/job.ts';
import { message } from '../messages/messages.ts';
import { lineFinder, type Fault } from './fault.ts';

const GRAMMARS = {
  c: async () => (await import('@lezer/cpp')).parser,
  css: async () => (await import('@lezer/css')).parser,
  html: async () => (await import('@lezer/html')).parser,
  java: async () => (await import('@lezer/java')).parser,
  javascript: async () => (await import('@lezer/javascript')).parser.configure({ dialect: 'jsx' }),
  python: async () => (await import('@lezer/python')).parser,
  rust: async () => (await import('@lezer/rust')).parser,
  tsx: async () => (await import('@lezer/javascript')).parser.configure({ dialect: 'ts jsx' }),
  typescript: async () => (await import('@lezer/javascript')).parser.configure({ dialect: 'ts' }),
} satisfies Record<string, () => Promise<Parser>>;

export type Grammar = keyof typeof GRAMMARS;

const ADVANCES_BETWEEN_PAUSES = 500;
const MOST_FAULTS = 200;

/** Parses with pauses, so that a long file holds up no other request. */
export async function parseWith(grammar: Grammar, text: string, job: Job): Promise<Tree> {
  const parse = (await GRAMMARS[grammar]()).startParse(text);
  for (let advances = 1; ; advances++) {
    const tree = parse.advance();
    if (tree) return tree;
    if (advances % ADVANCES_BETWEEN_PAUSES === 0) await job.step();
  }
}

/** A fault for each line at which the grammar had to skip or invent something. */
export function grammarFaults(tree: Tree, text: string): Fault[] {
  const lineAt = lineFinder(text);
  const lastOffset = text.trimEnd().length;
  const faults: Fault[] = [];
  tree.iterate({
    enter({ type, from, to }) {
      if (!type.isError || faults.length >= MOST_FAULTS) return;
      // Report a missing token at the end of the code before it, and not on a later line.
      const offset = from === to ? text.slice(0, from).trimEnd().length : from;
      const line = lineAt(Math.min(offset, lastOffset));
      if (faults.at(-1)?.line === line) return;
      const skipped = text.slice(from, Math.min(to, from + 20)).split('\n')[0];
      const what = skipped
        ? message('“{token}” is not expected here.', { token: skipped })
        : message('Something is missing here.');
      faults.push({ line, message: what, isCertain: false });
    },
  });
  return faults;
}
