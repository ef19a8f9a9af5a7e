import Mustache from 'mustache';
import { escapeHtml } from '../../../render/html.ts';
import { lineAt, type Finding } from '../report.ts';

export interface Template {
  file: string;
  text: string;
}

/** Sees only the data's own keys: Mustache would otherwise call whatever a prototype offers. */
class DataContext extends Mustache.Context {
  override push(view: unknown): DataContext {
    return new DataContext(view, this);
  }

  override lookup(name: string): unknown {
    if (name === '.') return this.view;
    return name.split('.').reduce(ownValue, this.view) ?? this.parent?.lookup(name);
  }
}

function ownValue(from: unknown, key: string): unknown {
  if (typeof from !== 'object' || from === null) return undefined;
  return Object.hasOwn(from, key) ? Reflect.get(from, key) : undefined;
}

/** The page, or what is wrong with its templates. */
export function renderTemplate(
  main: Template,
  partials: Map<string, Template>,
  view: object,
): string | Finding[] {
  const mistakes = [...new Set([main, ...partials.values()])].flatMap(syntaxMistakes);
  if (mistakes.length > 0) return mistakes;
  try {
    return Mustache.render(main.text, new DataContext(view), (name) => partials.get(name)?.text, {
      escape: (value) => escapeHtml(String(value)).replaceAll("'", '&#39;'),
    });
  } catch {
    const message = 'This template grows without end. Look for a partial that includes itself.';
    return [{ file: main.file, line: 1, message }];
  }
}

/** An unclosed section is noticed at the end, but is mended where it opens. */
function placeToMend(text: string, cause: string, noticedAt: number): number {
  const section = /^Unclosed section "(.*)"/.exec(cause)?.[1];
  if (!section) return noticedAt;
  const openings = ['#', '^'].map((mark) => text.lastIndexOf(mark + section, noticedAt));
  const opening = Math.max(...openings);
  return opening === -1 ? noticedAt : opening;
}

function syntaxMistakes({ file, text }: Template): Finding[] {
  try {
    Mustache.parse(text);
    return [];
  } catch (error) {
    const [cause = '', position] = (error as Error).message.split(/ at (\d+)$/);
    const line = lineAt(text, placeToMend(text, cause, Number(position ?? 0)));
    return [{ file, line, message: `${cause}. Check that each {{ and {{#section}} is closed.` }];
  }
}
