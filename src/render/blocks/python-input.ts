// Python as lessons print it: at a prompt with its answers, or with a notebook's commands.

const PROMPT = /^(?:>>>|In ?\[[\d ]*\]:)(?: |$)/;
const GOING_ON = /^(?:\.\.\.| +\.\.\.:)(?: |$)/;
const SHOWS_ERROR = /^(Traceback \(|\w*Error\b)/m;

/** What was typed in a session; null if the text is none. */
export function typedInSession(text: string): { code: string; goesOn: boolean } | null {
  const lines = text.split('\n').filter((line) => !/^(>>> )?=+ RESTART\b/.test(line));
  const first = lines.find(
    (line) => line.trim() && !/^(#|(\w+ )?[$%] |Python \d|\[|Type )/.test(line),
  );
  if (!PROMPT.test(first ?? '')) return null;
  const typed: string[] = [];
  /** Only then can a line without `>>>` be typed too. Many authors leave out the dots. */
  let isUnfinished = false;
  let statement = '';
  for (const line of lines) {
    const isNew = PROMPT.test(line);
    const hasDots = GOING_ON.test(line);
    const isBare = /^\s+\S/.test(line) || /^(else|elif|except|finally)\b|^[)\]}]/.test(line);
    if (!isNew && !(isUnfinished && (hasDots || isBare || isOpen(statement)))) {
      // An empty line may part two methods, but any other is output.
      isUnfinished &&= !line.trim() && /^(class|def|@)/.test(statement);
      continue;
    }
    const code = line.replace(isNew ? PROMPT : GOING_ON, '');
    statement = isNew ? code : `${statement}\n${code}`;
    if (code.trim() || isOpen(statement)) typed.push(code);
    const isCompound = /^(@|(if|for|while|def|class|with|try|async|match)\b)/.test(statement);
    isUnfinished = isOpen(statement) || (isCompound && code.trim() !== '');
  }
  return { code: typed.join('\n'), goesOn: SHOWS_ERROR.test(text) };
}

/** Whether a bracket or a long string is still open, or the last line ends in a backslash. */
function isOpen(statement: string): boolean {
  if (statement.split(/"""|'''/).length % 2 === 0) return true;
  const code = statement.replace(/"[^"\n]*"|'[^'\n]*'|#.*/g, '');
  return code.split(/[([{]/).length > code.split(/[)\]}]/).length || statement.endsWith('\\');
}

/** IPython's `%magic`, `!shell` and `name?` become comments, on the same lines. What `%time` times stays. */
export function withoutMagic(code: string): string {
  return code
    .replace(/^( *)%time(?:it)? (?:-\w ?\d* )*/gm, '$1')
    .replace(/^(?:%%time.*|%[a-z].*|![^=].*|[\w.*]+\?\??|\?\??[\w.]+)$/gm, '# $&')
    .replace(/^( +)(%[a-z]\w\w.*|![^=].*)$/gm, '$1pass  # $2');
}
