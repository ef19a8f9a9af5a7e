// A notebook as Markdown: its text, its code in fences, and what each cell last showed.
import type { ParseError } from 'jsonc-parser';
import { fromBinaryString } from '../../base/bytes.ts';
import { encodePath } from '../../base/paths.ts';
import { readNotebook, type Cell, type Output } from '../../diff/notebook.ts';
import { linesOf } from '../guides/markdown-lines.ts';

/** What IPython saves as the text of an output that is not text. */
const STAND_IN = /^<IPython\.[\w.]+ (object|at \w+)>$/;
const LONE_TAG = /^<(img|br|hr)\b[^<>]*>\s*$/i;

export interface NotebookText {
  text: string;
  /** The saved pictures, by their paths from the notebook's folder. */
  pictures: Map<string, Uint8Array>;
}

/** Null for a text that is not a notebook. */
export function notebookText(json: string): NotebookText | null {
  const notebook = readNotebook({ lines: [json] });
  if (!notebook) return null;
  const pictures = new Map<string, Uint8Array>();
  const addressOf = ({ content }: Output): string => {
    const [, type = '', base64 = ''] = /^data:image\/(\w+)[^,]*,(.*)/.exec(content) ?? [];
    const path = `saved-output/${pictures.size + 1}.${type}`;
    // `atob` refuses the padding of a picture that was cut short.
    pictures.set(
      path,
      fromBinaryString(atob(base64.replace(/=+$/, '').replace(/^((?:.{4})*).$/, '$1'))),
    );
    return encodePath(path);
  };
  const outputText = (output: Output): string => {
    if (output.kind === 'picture') return `![](${addressOf(output)})`;
    return output.kind === 'other' || STAND_IN.test(output.content)
      ? ''
      : fenced('text', output.content);
  };
  const cellText = ({ kind, lines, outputs }: Cell): string[] => {
    const source = lines.join('\n');
    if (kind === 'raw') return [fenced('text', source)];
    if (kind === 'code') return [fenced(notebook.language, source), ...outputs.map(outputText)];
    return [
      withTagsApart(source).replace(/attachment:([^\s)"']+)/g, (address, name: string) => {
        const attached = outputs.find(
          (each) => encodeURI(each.name ?? '') === name || each.name === name,
        );
        return attached?.kind === 'picture' ? addressOf(attached) : address;
      }),
    ];
  };
  return { text: notebook.cells.flatMap(cellText).filter(Boolean).join('\n\n'), pictures };
}

/** Jupyter reads Markdown on the line after a lone tag, where CommonMark needs a blank line first. */
function withTagsApart(markdown: string): string {
  return linesOf(markdown)
    .map(({ text, isCode }) => (!isCode && LONE_TAG.test(text) ? `${text}\n` : text))
    .join('\n');
}

function fenced(language: string, code: string): string {
  if (!code.trim()) return '';
  const longest = (code.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = '`'.repeat(longest + 1);
  return `${fence}${language}\n${code}\n${fence}`;
}

/** Where a notebook stops being JSON, or 1 if it is JSON of another kind. Not every browser says where. */
export async function faultyLine(json: string): Promise<number> {
  const { parse } = await import('jsonc-parser');
  const errors: ParseError[] = [];
  parse(json, errors, { disallowComments: true });
  return json.slice(0, errors[0]?.offset ?? 0).split('\n').length;
}
