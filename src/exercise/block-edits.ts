// A learner's changes to a lesson's blocks are files of their work on that step, one for each block.
import { shortDigest } from '../base/digest.ts';
import type { Edits } from '../library/work.ts';
import { blockName, type Block } from '../render/blocks/block.ts';

const STORED = /^blocks\/(\w+)\/(block-\d+\.\w+)$/;
const DIGEST_LENGTH = 8;

export const isBlockPath = (path: string): boolean => STORED.test(path);

/**
 * For each block, the path of its file. That holds the block's place and a digest of the lesson's
 * code, so an edit stays with a block that a new edition moves, and with one that it mends.
 */
export function blockPaths(blocks: readonly Block[], edits: Edits): string[] {
  const own = blocks.map(({ code }, index) => ({
    digest: shortDigest(code).slice(0, DIGEST_LENGTH),
    name: blockName(blocks, index),
  }));
  const paths = own.map(({ digest, name }) => `blocks/${digest}/${name}`);
  const taken = new Set(paths.filter((path) => Object.hasOwn(edits, path)));
  const strays = Object.keys(edits).filter((path) => isBlockPath(path) && !taken.has(path));
  for (const by of ['digest', 'name'] as const) {
    for (const stray of strays) {
      const [, digest, name] = STORED.exec(stray) ?? [];
      const wanted = { digest, name }[by];
      const at = own.findIndex(
        (each, index) => each[by] === wanted && !taken.has(paths[index] ?? ''),
      );
      if (at === -1 || taken.has(stray)) continue;
      paths[at] = stray;
      taken.add(stray);
    }
  }
  return paths;
}
