import { extension } from '../base/paths.ts';

const ONLY_CPP_KEYWORDS =
  /\b(class|delete|friend|namespace|new|operator|private|public|template|this|throw|try|typename|using|virtual)\b/g;

/** Puts what a grammar knows in place of sound code that it does not. Every offset stays. */
export function forTheGrammar(text: string, path: string): string {
  switch (extension(path)) {
    case 'py':
      return text
        .replace(/\byield(?=[ \t]*([\r\n#);]|$))/g, 'None ')
        .replace(/\b(\d+)\.(?![\w.])/g, '$1 ');
    case 'c':
      return text.replace(ONLY_CPP_KEYWORDS, (word) => `_${word.slice(1)}`);
    case 'css':
      return text.replace(/@-\w+-keyframes/g, (rule) => '@keyframes'.padEnd(rule.length));
    default:
      return text;
  }
}
