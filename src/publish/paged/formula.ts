import { defaultTreeAdapter, type DefaultTreeAdapterTypes as Html, type Token } from 'parse5';
import { MATHML_ATTRIBUTES, MATHML_TAGS } from '../../render/prose/mathml.ts';
import { xmlAttribute, xmlText } from './xml.ts';

export const MATH_START = '<math xmlns="http://www.w3.org/1998/Math/MathML"';

/** Browsers take these on any element, but an EPUB's MathML 3 wants an `mstyle` for them. */
const STYLES = ['displaystyle', 'scriptlevel', 'mathsize'];
const TAKES_STYLES = /^(math|mstyle)$/;
/** These cannot be put inside an `mstyle`. */
const TABLE_PART = /^(mtr|mtd)$/;

/** A formula as XML, with only MathML's layout, and no more than `levels` deep. */
export function formulaXml(element: Html.Element, levels: number): string {
  const { tagName, attrs, childNodes } = element;
  if (levels <= 0 || !MATHML_TAGS.includes(tagName)) return '';
  const kept = attrs.filter(({ name }) => name === 'class' || MATHML_ATTRIBUTES.includes(name));
  const styles = kept.filter(({ name }) => STYLES.includes(name) && !takes(tagName, name));
  const own = kept.filter((attribute) => !styles.includes(attribute));
  const content = childNodes.map((node) => {
    if (defaultTreeAdapter.isTextNode(node)) return xmlText(node.value);
    return 'tagName' in node ? formulaXml(node, levels - 1) : '';
  });
  const start = tagName === 'math' ? MATH_START : `<${tagName}`;
  const xml = `${start}${written(own)}>${content.join('')}</${tagName}>`;
  if (styles.length === 0 || TABLE_PART.test(tagName)) return xml;
  return `<mstyle${written(styles)}>${xml}</mstyle>`;
}

function takes(tagName: string, style: string): boolean {
  if (tagName === 'mtable') return style === 'displaystyle';
  return TAKES_STYLES.test(tagName) || (style === 'mathsize' && /^m[ino]$/.test(tagName));
}

function written(attributes: Token.Attribute[]): string {
  return attributes.map(({ name, value }) => xmlAttribute(name, value)).join('');
}
