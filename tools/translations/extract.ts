import { GettextExtractor, JsExtractors } from 'gettext-extractor';
import { compile } from 'svelte/compiler';
import ts from 'typescript';
import { faultsOfCall } from './faults.ts';

export interface Extracted {
  /** Every message, as a gettext template. */
  template: string;
  /** Calls that could not be translated or said, each with its file. */
  faults: string[];
}

const MAKERS = ['message', 't'];

export function extract(sources: Record<string, string>): Extracted {
  const extractor = new GettextExtractor();
  const faults: string[] = [];
  const parser = extractor.createJsParser([
    JsExtractors.callExpression(MAKERS, { arguments: { text: 0 } }),
    (node, file) => {
      if (!ts.isCallExpression(node) || !MAKERS.includes(node.expression.getText())) return;
      for (const fault of faultsOfCall(node)) {
        faults.push(`${file.fileName}: ${node.getText()} ${fault}`);
      }
    },
  ]);
  for (const [filename, text] of Object.entries(sources)) {
    // Once compiled, a component's markup is plain calls too.
    const script = filename.endsWith('.svelte') ? compile(text, { filename }).js.code : text;
    parser.parseString(script, filename);
  }
  return { template: extractor.getPotString(), faults };
}
