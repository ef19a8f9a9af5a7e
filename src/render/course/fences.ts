// Course markup inside a fence. It moves to the fence's first line, where prose/code-marks.ts reads it.
import { withoutRawTags } from './inline.ts';

export interface Fence {
  /** What follows the opening backticks. */
  info: string;
  lines: string[];
}

export interface FenceHabits {
  /** The Svelte tutorial's `+++added+++` and `---removed---`. */
  hasChangeMarks: boolean;
  /** mdBook hides the lines of Rust that begin with `#`. */
  hidesRustLines: boolean;
  /** Jekyll takes `{% raw %}` out of code too. */
  hasLiquid: boolean;
}

export const FILE_LINE = /^[ \t>]*\/\/\/ (?:file: *(\S.*)|no-file *|copy: \w+ *)$/m;

export function plainFence({ info, lines }: Fence, habits: FenceHabits): Fence {
  let fence = { info, lines: habits.hasLiquid ? lines.map(withoutRawTags) : lines };
  fence = withoutHiddenLines(fence, habits.hidesRustLines);
  fence = withFileAsTitle(withoutDirective(fence));
  fence = withoutEmphasisMarks(fence);
  const hasOwnMarks = /^(diff|ya?ml|toml|md|markdown|sql|te?xt)\b/.test(info);
  return habits.hasChangeMarks && !hasOwnMarks ? withoutChangeMarks(fence) : fence;
}

function withoutHiddenLines({ info, lines }: Fence, hidesRustLines: boolean): Fence {
  const prefix = /\bhidelines=([^\s,]+)/.exec(info)?.[1];
  if (prefix) return { info, lines: lines.filter((line) => !line.trimStart().startsWith(prefix)) };
  const isRust = info.startsWith('rust,') || (hidesRustLines && info === 'rust');
  return { info, lines: isRust ? lines.filter((line) => !/^\s*#( |$)/.test(line)) : lines };
}

/** Quarto's `{python}`, and MyST's `{code-cell} ipython3`, whose first lines may be options such as `:tags: [hide-output]`. */
function withoutDirective({ info, lines }: Fence): Fence {
  const language = /^\{(?:code(?:-cell|-block)?\} *|(?=python\b|r\b))(\w*)/.exec(info)?.[1];
  if (language === undefined) return { info, lines };
  const first = lines[0] === '---' ? lines.indexOf('---', 1) + 1 : 0;
  const code = lines.findIndex((line, at) => at >= first && !/^(:[\w-]+:.*)?$/.test(line));
  return {
    info: language.replace(/^i?python3?$/, 'python'),
    lines: code === -1 ? [] : lines.slice(code),
  };
}

/** `*!*` and its closing mark stress the code between them. Its lines are highlighted. */
function withoutEmphasisMarks(fence: Fence): Fence {
  if (!fence.lines.some((line) => line.includes('*/!*'))) return fence;
  const lines: string[] = [];
  const stressed: number[] = [];
  let isInside = false;
  for (const line of fence.lines) {
    const plain = line.replace(/\*\/?!\*/g, '');
    if (plain !== line && !plain.trim()) {
      isInside = !line.includes('/');
      continue;
    }
    lines.push(plain);
    if (isInside || plain !== line) stressed.push(lines.length);
  }
  return { info: `${fence.info || 'text'} hl_lines="${stressed.join(' ')}"`, lines };
}

function withFileAsTitle({ info, lines }: Fence): Fence {
  const count = lines.findIndex((line) => !FILE_LINE.test(line));
  const heading = lines.slice(0, count === -1 ? undefined : count);
  const file = heading.map((line) => FILE_LINE.exec(line)?.[1]).find(Boolean);
  const title = file ? ` title="${file.trim().replace(/["`]/g, '')}"` : '';
  return { info: (info || (title && 'text')) + title, lines: lines.slice(heading.length) };
}

/** A mark may reach over several lines. Unless all of them pair up, the code is left as it is. */
function withoutChangeMarks(fence: Fence): Fence {
  const spans: string[] = [];
  let open = '';
  const lines = fence.lines.map((line, index) => {
    let plain = '';
    for (const piece of line.split(/(\+\+\+(?!\+)|---(?!-))/)) {
      if (piece === open && piece) {
        open = '';
      } else if (!open && (piece === '+++' || piece === '---')) {
        open = piece;
      } else {
        const span = `${open[0]}${index + 1}:${plain.length}-${plain.length + piece.length}`;
        if (open && piece) spans.push(span);
        plain += piece;
      }
    }
    return plain;
  });
  if (open || spans.length === 0) return fence;
  return { info: `${fence.info || 'text'} spans="${spans.join(' ')}"`, lines };
}
