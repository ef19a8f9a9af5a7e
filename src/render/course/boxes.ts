// The ways in which courses mark a box of text, as data. Each becomes a quote with a label, which prose/callouts.ts reads.

/** `plain` keeps only what is inside, and `hidden` nothing. `code` holds code, and no Markdown. */
export type BoxKind =
  | 'note'
  | 'tip'
  | 'important'
  | 'warning'
  | 'caution'
  | 'hint'
  | 'accordion'
  | 'task'
  | 'quote'
  | 'noprint'
  | 'printonly'
  | 'plain'
  | 'hidden'
  | 'code';

export interface Opening {
  kind: BoxKind;
  /** For `code`, its language. */
  title?: string;
  /** The line that ends it, trimmed. Without one, it holds the indented lines below it. */
  end?: RegExp;
  /** `key: value` lines between two `---` may follow, or `:key: value` lines. */
  hasHeader?: boolean;
  /** Its first and its last line each open a fence, which holds nothing but options. */
  isGated?: boolean;
  /** The address of a picture, for which what is inside is the caption. */
  picture?: string;
  /** Its lines may be indented, which does not make them code. */
  isIndented?: boolean;
}

const NAMES: [BoxKind, string][] = [
  ['note', 'note info information callout aside admonition abstract example question seealso'],
  ['note', 'advanced objectives questions keypoints prereq recap debug smart'],
  ['quote', 'quote epigraph'],
  ['tip', 'tip success check'],
  ['important', 'important'],
  ['warning', 'warning warn attention pitfall'],
  ['caution', 'caution danger error failure bug'],
  ['hint', 'hint'],
  ['accordion', 'accordion collapse details dropdown spoiler solution answer deepdive instructor'],
  ['task', 'task challenge exercise discussion'],
  ['noprint', 'noprint online'],
  ['printonly', 'printonly offline'],
  ['plain', 'compare margin sidebar tabset tabitem grid card griditemcard'],
  ['hidden', 'hidden index raw toctree tableofcontents'],
];
const KINDS = new Map(
  NAMES.flatMap(([kind, names]) => names.split(' ').map((name) => [name, kind] as const)),
);

/** A folded box needs words to click on, so its name stands in for a title. */
export function boxNamed(name: string, title = '', unknown: BoxKind = 'plain'): Opening {
  const word = name.toLowerCase().replace(/^callout-|-/g, '');
  const kind = KINDS.get(word) ?? unknown;
  const needsName = !title && kind === 'accordion' && /^(solution|answer|instructor)$/.test(word);
  return { kind, title: needsName ? word.charAt(0).toUpperCase() + word.slice(1) : title };
}

/** The value of `name="…"` among a tag's attributes; that of the first name that it has. */
export function attributeIn(attributes: string, ...names: string[]): string {
  const given = [...attributes.matchAll(/(?<![\w-])([\w-]+)=(?:"([^"]*)"|'([^']*)')/g)];
  const values = names.map((name) => given.find((each) => each[1] === name));
  const found = values.find(Boolean);
  return found?.[2] ?? found?.[3] ?? '';
}

const unquoted = (text: string): string => text.trim().replace(/^["[](.*)["\]]$/, '$1');

type Reader = [line: RegExp, open: (parts: string[]) => Opening | null];

const READERS: Reader[] = [
  // Raspberry Pi: --- task ---
  [
    /^--- ?(task|hints?|collapse|challenge|code|no-print|print-only|quiz|question|choices|feedback) ?---$/,
    ([name = '']) => ({
      ...(name === 'code' ? { kind: 'code' } : boxNamed(name === 'feedback' ? 'answer' : name)),
      end: new RegExp(`^--- ?/ ?${name} ?---$`),
      hasHeader: true,
    }),
  ],
  // A box's name in place of a fence's language: ~~~~exercism/note, ```warn header="Title"
  [
    /^(~{3,}|`{3,}) ?(?:exercism\/(\w+)|(note|tip|hint|warn|warning|smart|quote|compare|online|offline))( .*)?$/,
    ([fence = '', exercism, name = '', rest = '']) => ({
      ...boxNamed(exercism ?? name, attributeIn(rest, 'header', 'title', 'author'), 'note'),
      end: new RegExp(`^${fence}+$`),
    }),
  ],
  // MyST: ```{note} Title, :::{figure} a.png
  [
    /^(~{3,}|`{3,}|:{3,}) ?\{([a-z-]+)\}(.*)$/,
    ([fence = '', name = '', argument = '']) => {
      const box = directiveBox(name, argument.trim());
      return box && { end: new RegExp(`^${fence}+$`), hasHeader: true, ...box };
    },
  ],
  // Docusaurus, VitePress and Pandoc: :::tip Title, :::tip[Title], ::: {.callout-tip}
  [
    /^:{3,} *(?:([a-z][\w-]*)(?=$|[ [{])|\{\.?(?=([a-z][\w-]*)))(.*)$/i,
    ([name, braced = '', rest = '']) => {
      const words = name ? unquoted(rest.split(/\{| ::/)[0] ?? '') : '';
      const title = attributeIn(rest, 'title') || words;
      return { ...boxNamed(name ?? braced, title), end: /^:{3,}$/ };
    },
  ],
  // MkDocs: !!! note "Title", ??? note (folded), === "Tab"
  [
    /^(!!!|\?\?\?\+?) ([a-z][\w-]*)(?: inline(?: end)?)?( ".*")?$/i,
    ([marks, name = '', title = '']) => {
      const box = boxNamed(name, unquoted(title), 'note');
      const isFolded = marks !== '!!!' && box.kind !== 'hint';
      return isFolded ? { kind: 'accordion', title: box.title || name } : box;
    },
  ],
  [/^=== "(.+)"$/, ([title]) => ({ kind: 'plain', title })],
  // GitBook and Jekyll: {% hint style="info" %}
  [
    /^\{%-? *(hint|exercise|tabs?|code|stepper|step|columns?|content-ref|highlight|comment|capture)(?![\w-])([^%]*)%\}$/,
    ([name = '', attributes = '']) => ({
      ...liquidBox(name, attributes),
      end: new RegExp(`^\\{%-? *end${name} *-?%\\}$`),
    }),
  ],
  // GitBook's sections: <!--sec data-title="Windows" data-collapse=true ces-->
  [
    /^<!-- ?sec (.*)-->$/,
    ([attributes = '']) => ({
      kind: attributes.includes('data-collapse=true') ? 'accordion' : 'plain',
      title: attributeIn(attributes, 'data-title'),
      end: /^<!-- ?endsec ?-->$/,
    }),
  ],
  [/^\{::comment\}$/, () => ({ kind: 'hidden', end: /^\{:\/(comment)?\}$/ })],
];

/** Null for one that holds code, such as `{code-cell}`, or that is not known. */
function directiveBox(name: string, argument: string): Opening | null {
  if (name === 'figure' || name === 'image') return { kind: 'plain', picture: argument };
  if (name === 'math') return { kind: 'code', title: name };
  if (name === 'raw' && argument === 'html') return { kind: 'plain' };
  const gated = /^(\w+)-start$/.exec(name)?.[1];
  if (gated) return { ...boxNamed(gated), end: new RegExp(`\\{${gated}-end\\}$`), isGated: true };
  // A solution's argument is its exercise's label.
  const title = name === 'solution' ? '' : argument;
  return KINDS.has(name.replaceAll('-', '')) ? boxNamed(name, title) : null;
}

function liquidBox(name: string, attributes: string): Opening {
  if (name === 'hint') return boxNamed(attributeIn(attributes, 'style'), '', 'note');
  if (name === 'highlight') return { kind: 'code', title: attributes.trim().split(' ')[0] };
  if (name === 'exercise') return boxNamed(name);
  if (name === 'comment') return { kind: 'hidden' };
  return { kind: 'plain', title: attributeIn(attributes, 'title') };
}

/** A component's tag alone on its line. */
const COMPONENT: Reader = [
  /^<([A-Z][\w.]*|[a-z]+-[a-z-]+|div|section)( (?:[^<>"]|"[^"]*")*)?>$/,
  ([name = '', attributes = '']) => {
    const file = attributeIn(attributes, 'file-name', 'filename');
    const words = attributeIn(attributes, 'title', 'label', 'summary', 'caption');
    const title = [file && `\`${file}\``, words].filter(Boolean).join(': ');
    const named = boxNamed(name, title);
    const type = named.kind === 'note' && attributeIn(attributes, 'type', 'variant');
    return {
      ...(type ? boxNamed(type, title, 'note') : named),
      end: new RegExp(`^</${name.replaceAll('.', '\\.')}>$`),
      isIndented: true,
    };
  },
];

const LONGEST_OPENING = 500;

/** The box that a trimmed line opens, if any. */
export function openingOf(line: string, mayBeComponent: boolean): Opening | null {
  if (line.length > LONGEST_OPENING) return null;
  const readers = mayBeComponent ? [...READERS, COMPONENT] : READERS;
  for (const [pattern, open] of readers) {
    const match = pattern.exec(line);
    const opening = match && open(match.slice(1));
    if (opening) return opening;
  }
  return null;
}
