import MarkdownIt from 'markdown-it';

/** CommonMark with raw HTML, and two habits of Redcarpet, for which existing books were written. */
export const markdown = new MarkdownIt({ html: true, linkify: true });
// Otherwise `main.rs` and `README.md` would be taken for web sites.
markdown.linkify.set({ fuzzyLink: false });

// `##Title`, with no space, is a heading.
markdown.block.ruler.after('heading', 'tight_heading', (state, line) => {
  const text = state.getLines(line, line + 1, state.blkIndent, false);
  const [, marks, title = ''] = /^(#{1,6})(\p{L}.*)$/u.exec(text) ?? [];
  if (!marks || state.level > 0) return false;
  state.line = line + 1;
  state.push('heading_open', `h${marks.length}`, 1);
  const inline = state.push('inline', '', 0);
  inline.content = title.replace(/#{1,6}$/, '');
  inline.children = [];
  state.push('heading_close', `h${marks.length}`, -1);
  return true;
});

// `2^10` and `2^(n + 1)` are superscripts.
markdown.inline.ruler.push('superscript', (state, silent) => {
  if (state.src[state.pos] !== '^' || state.src[state.pos - 1] === '[') return false;
  const rest = state.src.slice(state.pos, Math.min(state.posMax, state.pos + 200));
  const [whole, group, word] = /^\^(?:\(([^)\n]+)\)|([\p{L}\p{N}]+))/u.exec(rest) ?? [];
  if (!whole) return false;
  if (!silent) {
    state.push('sup_open', 'sup', 1);
    state.push('text', '', 0).content = group ?? word ?? '';
    state.push('sup_close', 'sup', -1);
  }
  state.pos += whole.length;
  return true;
});
