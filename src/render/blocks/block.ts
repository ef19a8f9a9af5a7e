// A block of a written lesson that can be tried in place, as the renderer hands it to the page.

export type BlockLanguage = 'python' | 'javascript' | 'html';

export interface Block {
  language: BlockLanguage;
  /** What the editor starts with: no prompts, and no output. */
  code: string;
  /** Whose values are printed: those of all its expressions, as at `>>>`, or of its last, as in a notebook. */
  echoes?: 'all' | 'last';
  /** A session that shows an error, and so goes on after one. */
  goesOn?: boolean;
}

/** The element around such a block has this class, and the `Block` as JSON in `data-block`. */
export const BLOCK_CLASS = 'tried-block';

const EXTENSIONS = { python: 'py', javascript: 'js', html: 'html' };

/** Of the file that it runs as. */
export function blockName(blocks: readonly Block[], index: number): string {
  return `block-${index + 1}.${EXTENSIONS[blocks[index]?.language ?? 'python']}`;
}
