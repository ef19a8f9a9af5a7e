import type { Tree } from '@lezer/common';
import { message } from '../messages/messages.ts';
import { blanked } from './brackets.ts';
import { lineFinder, type Fault } from './fault.ts';

const IS_SCRIPT_TYPE = /^(module|(text|application)\/(javascript|babel))?$/i;
const IS_TEMPLATE = /\{%|<%|<\?|\{\{\s*[\w#>]/;

export interface Page {
  /** Each script, padded with newlines so that its line numbers match the page's. */
  scripts: string[];
  /** The page with all but its scripts blanked. */
  code: string;
  strayTags: Fault[];
}

export function readPage(tree: Tree, text: string): Page {
  const lineAt = lineFinder(text);
  const page: Page = { scripts: [], code: '', strayTags: [] };
  tree.iterate({
    enter({ name, from, to, node }) {
      if (name === 'MismatchedCloseTag') {
        const what = message('{tag} closes nothing.', { tag: text.slice(from, to).slice(0, 30) });
        page.strayTags.push({ line: lineAt(from), message: what, isCertain: false });
      }
      if (name !== 'ScriptText') return;
      const tag = text.slice(node.parent?.from, from);
      const type = /\stype\s*=\s*["']?([^\s"'>]*)/i.exec(tag)?.[1] ?? '';
      const script = text.slice(from, to);
      // Skip a script with template tags: it is not JavaScript until a server fills them in.
      if (!IS_SCRIPT_TYPE.test(type) || IS_TEMPLATE.test(script)) return;
      page.scripts.push('\n'.repeat(lineAt(from) - 1) + script);
      page.code += blanked(text.slice(page.code.length, from)) + script;
    },
  });
  return page;
}
