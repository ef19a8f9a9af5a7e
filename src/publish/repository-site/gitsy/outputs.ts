import { quoted } from '../../../tera/errors.ts';
import type { Table } from '../../../tera/values.ts';
import { joinPath } from './paths.ts';
import { KINDS, type Kind } from './settings.ts';
import type { TomlFile } from './toml-file.ts';

export interface Output {
  kind: Kind;
  template: string;
  /** With variables such as `%REPO%`. */
  path: string;
}

const LISTED_OUTPUT = { template: 'text', output: 'text', kind: 'text' } as const;
const LONGEST_OUTPUT = 255;

/** Itsy-Gitsy's documentation and its older configurations call the summary `repo_summary`. */
export function kindNamed(name: string): Kind | undefined {
  if (name === 'repo_summary') return 'summary';
  return KINDS.find((kind) => kind === name);
}

/** One entry of `templates`. */
export function listedOutput(file: TomlFile, entry: Table): Output {
  const { template, output, kind: name } = file.read(entry, LISTED_OUTPUT, 'gitsy_outputs');
  if (!template || !output || !name) {
    const message = 'Each of the templates needs a template, an output and a kind.';
    throw file.error(message, 'gitsy_outputs', output ?? template ?? 'templates');
  }
  const kind = kindNamed(name);
  if (!kind) {
    const message = `There is no kind ${quoted(name)}. The kinds are ${KINDS.join(', ')}.`;
    throw file.error(message, 'gitsy_outputs', output, name);
  }
  return { kind, template, path: insideSite(file, output) };
}

/** The older form, which the examples use: one table names the templates, and another the outputs. */
export function pairedOutputs(file: TomlFile, templates: Table, paths: Table): Output[] {
  const outputs: Output[] = [];
  for (const name of Object.keys(templates)) {
    const kind = kindNamed(name);
    if (!kind) continue;
    const schema = { [name]: 'text' } as const;
    const template = file.read(templates, schema, 'gitsy_templates')[name];
    const path = file.read(paths, schema, 'gitsy_outputs')[name];
    if (!template || !path) {
      const message = `${name} needs a template here, and a file in [gitsy_outputs].`;
      throw file.error(message, 'gitsy_templates', name);
    }
    outputs.push({ kind, template, path: insideSite(file, path) });
  }
  return outputs;
}

export function insideSite(file: TomlFile, path: string): string {
  if (path.length > LONGEST_OUTPUT) {
    const message = `The output ${quoted(path)} is longer than the limit of ${LONGEST_OUTPUT} characters.`;
    throw file.error(message, 'gitsy_outputs', path);
  }
  const isAbsolute = /^([\\/]|[a-z]:)/i.test(path);
  const leadsUp = path.split(/[\\/]/).includes('..');
  if (isAbsolute || leadsUp) {
    const message = `The output ${quoted(path)} would be outside the site.`;
    throw file.error(message, 'gitsy_outputs', path);
  }
  return joinPath(path);
}
