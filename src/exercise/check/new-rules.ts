// The CSS that a step brings, rule by rule.
import type { Token } from '../../syntax/outline-code.ts';
import type { AuthorsFile } from './step-code.ts';

export interface Rule {
  selector: string;
  /** Only its new declarations. */
  style: Record<string, string>;
}

const DECLARATION = /^([a-z][\w-]*)\s*:\s*(.+?)\s*(?:!important)?;?$/is;
/** What these stand for may have another name in a learner's files. */
const REFERS_ELSEWHERE = /\b(var|url)\(/i;

function rulesIn({ tokens, text, newLines }: AuthorsFile): Rule[] {
  const rules = new Map<Token, Rule>();
  const holders: Token[] = [];
  for (const token of tokens.filter(({ kind }) => kind === 'shape')) {
    if (token.text === '') holders.pop();
    else holders.push(token);
    if (token.text !== 'Declaration' || !newLines.has(token.line)) continue;
    const holder = holders.findLast((each) => each.text === 'RuleSet');
    const [, property, value] = DECLARATION.exec(text.slice(token.from, token.to)) ?? [];
    if (!holder || !property || !value || REFERS_ELSEWHERE.test(value)) continue;
    const selector = text.slice(holder.from, text.indexOf('{', holder.from));
    const rule = rules.get(holder) ?? { selector: selector.trim().replace(/\s+/g, ' '), style: {} };
    rule.style[property] = value;
    rules.set(holder, rule);
  }
  return [...rules.values()];
}

export const newRules = (code: readonly AuthorsFile[]): Rule[] => code.flatMap(rulesIn);
