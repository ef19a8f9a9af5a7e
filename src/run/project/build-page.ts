import MagicString from 'magic-string';
import { extension, linkedPath } from '../../base/paths.ts';
import { message } from '../../messages/messages.ts';
import { needsCompiling } from '../languages.ts';
import { lineBreaksOf, replaceKeepingLines } from '../modules/keep-lines.ts';
import { BuildError, lineAt, refuseForeign } from './build-error.ts';
import type { Environment } from './environment.ts';
import { hasBundler } from './manifest.ts';
import { addressOf, type ModuleGraph } from './module-graph.ts';
import {
  attributeOf,
  bundledFrom,
  compiledFrom,
  mainEntry,
  scriptTags,
  servedFile,
  type ScriptTag,
} from './page-scripts.ts';
import type { Project } from './project.ts';

const moduleTag = (path: string): string =>
  `<script type="module" src="${addressOf(path)}"></script>`;

/** Fills in Create React App's and Vite's `%NAME%`, and webpack's `<%= NAME %>`. */
function fillTemplate(html: string, environment: Environment): string {
  const valueOf = (name: string): string | undefined =>
    Object.hasOwn(environment, name) ? String(environment[name]) : undefined;
  return html
    .replace(/%([A-Z_\d]+)%/g, (whole, name: string) => valueOf(name) ?? whole)
    .replace(/<%[=-]?([^]*?)%>/g, (whole, inside: string) => {
      const value = valueOf(inside.trim().replace('process.env.', '')) ?? '';
      return value + lineBreaksOf(whole);
    });
}

/** The page with its scripts compiled. It has no styles yet: some may come from packages. */
export function buildPage(page: string, project: Project, graph: ModuleGraph): string {
  const { has, config } = project;
  const isBundled = hasBundler(project.manifest) || config !== '';
  const html = fillTemplate(project.text(page), graph.environment);
  const edited = new MagicString(html);
  const tags = scriptTags(html);
  let hasEntry = false;

  const rebuilt = ({ link, type, text, start }: ScriptTag): string | undefined => {
    const line = lineAt(html, start);
    if (!link && type === 'module')
      return moduleTag(graph.addInline(page, '\n'.repeat(line - 1) + text));
    const path = linkedPath(link, page);
    if (path === null || (type !== '' && type !== 'module')) return undefined;
    const served = servedFile(link, page, has);
    if (served && /^(public|static)\//.test(served) && !needsCompiling(served)) return undefined;
    const bundled = !served && isBundled ? bundledFrom(path, config, has) : undefined;
    const source = served ?? bundled ?? compiledFrom(path, has);
    if (!source && type === 'module')
      throw new BuildError(
        message('The page asks for {path}, which is not among this step’s files.', { path }),
        {
          path: page,
          line,
        },
      );
    if (!source) return undefined;
    const isOrdinary = served && !type && !needsCompiling(served);
    if (isOrdinary && !(isBundled && /^\s*import\b|\brequire\(/m.test(project.text(served))))
      return undefined;
    const built = graph.addFile(source);
    // What `tsc` makes of a file without imports is a classic script, whose names are global.
    const isClassic = !type && !bundled && graph.modules.get(built)?.isPlain;
    if (!isClassic) return moduleTag(built);
    return (
      html.slice(start, html.indexOf('>', start)).replace(link, addressOf(built)) + '></script>'
    );
  };
  for (const tag of tags) {
    const replacement = rebuilt(tag);
    if (!replacement) continue;
    replaceKeepingLines(edited, tag, replacement);
    hasEntry = true;
  }
  const entry = hasEntry ? undefined : mainEntry(config, has);
  if (entry) edited.append(moduleTag(graph.addFile(entry)));
  return withoutBuiltLinks(edited.toString(), page, project);
}

/** Takes out links to what the bundler would have written, and to what a frame has no use for. */
function withoutBuiltLinks(html: string, page: string, { has }: Project): string {
  return html.replace(/<link\b([^>]*)>/gi, (whole, attributes: string) => {
    const link = attributeOf(attributes, 'href');
    const path = linkedPath(link, page);
    if (path === null) return whole;
    const served = servedFile(link, page, has);
    if (served) refuseForeign(extension(served), served);
    const isBuilt = !served && /(^|\/)(dist|build)\/|bundle/.test(path);
    const isUnused = /icon|manifest/.test(attributeOf(attributes, 'rel'));
    return isBuilt || isUnused ? lineBreaksOf(whole) : whole;
  });
}

/** Adds the sheets at these paths to the page's head, after its own. */
export function withStyles(
  html: string,
  sheets: readonly string[],
  remote: readonly string[],
): string {
  const links = sheets.map((path) => `<link rel="stylesheet" href="${addressOf(path)}">`);
  for (const rule of remote) {
    // A sheet that a script adds does not hold up the page.
    const text = JSON.stringify(rule).replaceAll('<', '\\x3c');
    links.push(
      `<script>document.currentScript.after(Object.assign(document.createElement('style'), { textContent: ${text} }))</script>`,
    );
  }
  const end = html.search(/<\/head\s*>|<body\b|<script type="module"|$/i);
  const head = /<\/head\s*>/i.exec(html)?.index ?? end;
  return html.slice(0, head) + links.join('') + html.slice(head);
}
