import type { Step } from '../../outline/outline.ts';
import { plainProse } from '../course/plain-prose.ts';
import { fenceLanguage } from '../prose/code.ts';
import { fileDialect } from '../prose/dialects.ts';
import type { Block } from './block.ts';
import { isWrittenLesson, offerIn } from './offer.ts';

/** The blocks that a step offers to try, without rendering it. */
export async function lessonBlocks(step: Step): Promise<Block[]> {
  if (!isWrittenLesson(step)) return [];
  const text = plainProse(step);
  const offer = offerIn(text, step.proseSource?.path ?? '');
  const blocks: Block[] = [];
  for (const { type, content, info } of fileDialect.parse(text, {})) {
    const isCode = type === 'fence' || type === 'code_block';
    const block = isCode && (await offer(content, fenceLanguage(info)));
    if (block) blocks.push(block);
  }
  return blocks;
}
