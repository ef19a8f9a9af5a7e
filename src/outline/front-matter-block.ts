// Apart from front-matter.ts, so that the renderer can skip front matter without loading a YAML parser.

const MOST_LINES = 500;
/** YAML's `key: value`, or TOML's `key = value` */
const FIRST_KEY = /^["']?[\w$-][\w$ .-]{0,80}["']?(?::(?:\s|$)|=)/;

/** The text between a file's opening `---` or `+++` lines, and what follows. Line ends become LF. */
export function cutFrontMatter(written: string): { source: string; isToml: boolean; body: string } {
  const text = written.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n');
  const [first = '', ...lines] = text.split('\n', MOST_LINES);
  const mark = first.trimEnd();
  const none = { source: '', isToml: false, body: text };
  if (mark !== '---' && mark !== '+++') return none;
  const end = lines.findIndex((line) => line.trimEnd() === mark);
  if (end === -1) return none;
  const inside = lines.slice(0, end);
  // A rule, a paragraph and another rule are not front matter.
  const opening = inside.find((line) => line.trim() && !line.startsWith('#'));
  const isData = opening === undefined ? end === 0 : FIRST_KEY.test(opening);
  if (!isData) return none;
  const length = [first, ...lines.slice(0, end + 1)].join('\n').length + 1;
  return { source: inside.join('\n'), isToml: mark === '+++', body: text.slice(length) };
}
