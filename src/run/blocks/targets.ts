// Which runner a block's program goes to.
import { blockName, type Block } from '../../render/blocks/block.ts';
import { RUNTIME } from '../javascript/messages.ts';
import { pageTarget } from '../page/targets.ts';
import { pythonTargets } from '../python/targets.ts';
import type { Target } from '../target.ts';
import type { Program } from './program.ts';

const OF_A_PAGE = ['document', 'window', 'alert', 'confirm', 'prompt', 'localStorage', 'location'];

function programTarget(language: Block['language'], path: string): Target {
  if (language === 'html') return pageTarget(path);
  const [python] = pythonTargets({ paths: [path], text: async () => '' });
  const runtimes = [RUNTIME.runner, RUNTIME.node];
  return python ?? { runner: RUNTIME.runner, kind: 'program', path, runtimes, isMain: true };
}

/** Whatever a learner may make of them: any script can come to use a page. */
export function blockRuntimes(blocks: readonly Block[]): string[] {
  return blocks.flatMap(({ language }, index) => [
    ...programTarget(language, blockName(blocks, index)).runtimes,
    ...(language === 'javascript' ? pageTarget('').runtimes : []),
  ]);
}

/** What to run, and the texts to add to the step's files. */
export function blockRun(
  blocks: readonly Block[],
  index: number,
  { lines, uses }: Program,
): { target: Target; texts: Record<string, string> } {
  const { language } = blocks[index] as Block;
  const text = `${lines.map((line) => line.text).join('\n')}\n`;
  const path = blockName(blocks, index);
  if (language !== 'javascript' || !OF_A_PAGE.some((each) => uses.has(each)))
    return { target: programTarget(language, path), texts: { [path]: text } };

  // A script works on the page that the lesson last showed.
  const shown = blocks.slice(0, index).findLast((block) => block.language === 'html');
  const type = /^(import|export) /m.test(text) ? ' type="module"' : '';
  const body = (uses.has('document') && shown?.code) || '<!doctype html><body>';
  const page = path.replace(/js$/, 'html');
  const texts = { [path]: text, [page]: `${body}\n<script${type} src="${path}"></script>\n` };
  return { target: pageTarget(page), texts };
}
