import { utf8 } from '../../base/bytes.ts';
import { decodePath, encodePath, linkedPath } from '../../base/paths.ts';
import { ROOT, type Place, type RunEvent, type RunFiles } from '../protocol.ts';
import { withStyles } from './build-page.ts';
import type { ModuleGraph } from './module-graph.ts';
import { sitePath, type Project } from './project.ts';

const IN_TRACE = new RegExp(`${ROOT}([^\\s:)]+)(?::(\\d+)(?::\\d+)?)?`, 'g');
const tailOf = (address: string): string => /[?#].*/s.exec(address)?.[0] ?? '';

/** The static site that a project is built to, and the way back from it to the step's files. */
export class Site {
  /** The project's files, by their paths in the site. */
  readonly #sources = new Map<string, string>();
  readonly #project: Project;
  readonly #graph: ModuleGraph;
  readonly #root: string;
  readonly #page: string;

  constructor(project: Project, graph: ModuleGraph, root: string, page: string) {
    this.#project = project;
    this.#graph = graph;
    this.#root = root;
    this.#page = page;
    // It is large, and no page wants it.
    const paths = [...project.files.keys()].filter((path) => path !== 'package-lock.json');
    for (const path of paths) this.#sources.set(path, path);
    for (const path of paths) this.#sources.set(sitePath(path), path);
  }

  files(html: string, sheets: readonly string[], address: string): RunFiles {
    const files = new Map<string, Uint8Array>();
    for (const [path, source] of this.#sources)
      files.set(path, this.#project.files.get(source) ?? utf8(''));
    for (const [path, { code }] of this.#graph.modules) files.set(path, utf8(code));
    const styles = new Map(sheets.map((css, index) => [`@styles/${index}.css`, utf8(css)]));
    const page = withStyles(html, [...styles.keys()], [...this.#graph.sheets.remote]);
    files.set(sitePath(this.#page), utf8(page));
    // A development server answers with the app's page at any address that is a router's.
    const route = linkedPath(`./${address}`)?.replace(/\/$/, '');
    const index = `${route}/index.html`;
    if (route && !files.has(route) && !files.has(index)) files.set(index, utf8(page));
    return [...files, ...styles];
  }

  /** An address among the step's files as one in the site. A router expects to start at `/`. */
  address(inStep: string): string {
    const path = (linkedPath(inStep) ?? '').slice(this.#root.length);
    return encodePath(sitePath(path).replace(/^index\.html$/, '')) + tailOf(inStep);
  }

  /** An event of the page runner's, in terms of the step's own files. */
  translate(event: RunEvent): RunEvent {
    if (event.kind === 'output') return { ...event, text: this.#trace(event.text) };
    if (event.kind === 'error') {
      const trace = event.trace && this.#trace(event.trace);
      const message =
        typeof event.message === 'string' ? this.#trace(event.message) : event.message;
      return { ...event, message, trace, ...this.#blame(event) };
    }
    if (event.kind === 'missing') return { ...event, ...this.#blame(event as Place) };
    if (event.kind !== 'navigate') return event;
    const path = linkedPath(`./${event.address}`) || 'index.html';
    const source = this.#sources.get(path) ?? path;
    return { ...event, address: encodePath(this.#root + source) + tailOf(event.address) };
  }

  /** An error inside a package is laid to the nearest of the project's own lines. */
  #blame({ path, line, trace = '' }: Place & { trace?: string }): Place {
    const frames = [...trace.matchAll(IN_TRACE)].map(([, at = '', number]) =>
      this.#place(decodePath(at), Number(number)),
    );
    const found = [this.#place(path ?? '', line), ...frames].find((place) => place.path);
    return { path: found?.path, line: found?.line };
  }

  #place(path: string, line?: number): Place {
    const module = this.#graph.modules.get(path);
    const source = module ? module.source : this.#sources.get(path);
    if (source === undefined) return {};
    if (!line) return { path: this.#root + source };
    return { path: this.#root + source, line: module ? module.sourceLine?.(line) : line };
  }

  #trace(text: string): string {
    return text.replace(IN_TRACE, (whole, at: string, number?: string) => {
      const { path, line } = this.#place(decodePath(at), Number(number));
      if (!path) return whole.slice(ROOT.length);
      return line ? `${path}:${line}` : path;
    });
  }
}
