import { quoted } from '../../../tera/errors.ts';
import { isTable, type Table } from '../../../tera/values.ts';
import {
  KINDS,
  MEANINGLESS,
  OUTPUTS,
  REPOSITORY,
  SITE,
  type Kind,
  type RepositorySettings,
  type SiteSettings,
} from './settings.ts';
import { joinPath } from './theme.ts';
import { TomlFile } from './toml-file.ts';

export interface Output {
  kind: Kind;
  template: string;
  /** With variables such as `%REPO%`. */
  path: string;
}

export interface Configuration {
  file: TomlFile;
  /** The folder that the file is in, which its paths start from. */
  folder: string;
  site: SiteSettings;
  /** Only what each sets itself. */
  repositories: (RepositorySettings & { name: string })[];
  templateRoot: string;
  outputs: Output[];
  syntaxCss: string;
  globalAssets: string;
  repositoryAssets: string;
  notes: string[];
}

const LONGEST_OUTPUT = 255;

/** Itsy-Gitsy's documentation and its older configurations call the summary `repo_summary`. */
const kindNamed = (name: string): Kind | undefined =>
  KINDS.find((kind) => kind === (name === 'repo_summary' ? 'summary' : name));

export function readConfiguration(path: string, text: string): Configuration {
  const file = new TomlFile(path, text);
  const site = file.read(file.root, SITE);
  const { gitsy_outputs: outputTable, gitsy_templates: olderTemplates = {} } = site;
  if (!outputTable)
    throw file.error('There is no [gitsy_outputs] section, so nothing would be written.');
  const settings = file.read(outputTable, OUTPUTS, 'gitsy_outputs');
  const outputs = [
    ...(settings.templates ?? []).map((entry) => listedOutput(file, entry)),
    ...pairedOutputs(file, olderTemplates, outputTable),
  ];
  if (outputs.length === 0)
    throw file.error('No templates are named, so nothing would be written.', 'gitsy_outputs');

  const sections = Object.entries(file.root).flatMap(([name, table]) =>
    isTable(table) && !Object.hasOwn(SITE, name) ? { name, table } : [],
  );
  const notes = [
    ...ignored(file.root, new Set([...Object.keys(SITE), ...sections.map(({ name }) => name)])),
    ...ignored(
      outputTable,
      new Set([...Object.keys(OUTPUTS), ...Object.keys(olderTemplates).filter(kindNamed)]),
      'gitsy_outputs',
    ),
    ...sections.flatMap(({ name, table }) =>
      ignored(table, new Set(Object.keys(REPOSITORY)), name),
    ),
  ];
  const olderRoot = file.read(olderTemplates, { path: 'text' }, 'gitsy_templates').path;
  return {
    file,
    folder: joinPath(path, '..'),
    site,
    repositories: sections.map(({ name, table }) => ({
      name,
      ...file.read(table, REPOSITORY, name),
    })),
    templateRoot: settings.template_root ?? olderRoot ?? '',
    outputs,
    syntaxCss: insideSite(file, settings.syntax_css ?? '%REPO%/file/syntax.css'),
    globalAssets: insideSite(file, settings.global_assets ?? 'assets'),
    repositoryAssets: insideSite(file, settings.repo_assets ?? '%REPO%/assets'),
    notes,
  };
}

function listedOutput(file: TomlFile, entry: Table): Output {
  const {
    template,
    output,
    kind: name,
  } = file.read(entry, { template: 'text', output: 'text', kind: 'text' }, 'gitsy_outputs');
  if (!template || !output || !name) {
    throw file.error(
      'Each of the templates needs a template, an output and a kind.',
      'gitsy_outputs',
      output ?? template ?? 'templates',
    );
  }
  const kind = kindNamed(name);
  if (!kind)
    throw file.error(
      `There is no kind ${quoted(name)}. The kinds are ${KINDS.join(', ')}.`,
      'gitsy_outputs',
      output,
      name,
    );
  return { kind, template, path: insideSite(file, output) };
}

/** The older form, which the examples use: one table names the templates, and another the outputs. */
function pairedOutputs(file: TomlFile, templates: Table, outputs: Table): Output[] {
  return Object.keys(templates).flatMap((name) => {
    const kind = kindNamed(name);
    if (!kind) return [];
    const template = file.read(templates, { [name]: 'text' } as const, 'gitsy_templates')[name];
    const output = file.read(outputs, { [name]: 'text' } as const, 'gitsy_outputs')[name];
    if (!template || !output)
      throw file.error(
        `${name} needs a template here, and a file in [gitsy_outputs].`,
        'gitsy_templates',
        name,
      );
    return { kind, template, path: insideSite(file, output) };
  });
}

function insideSite(file: TomlFile, path: string): string {
  if (path.length > LONGEST_OUTPUT) {
    throw file.error(
      `The output ${quoted(path)} is longer than the limit of ${LONGEST_OUTPUT} characters.`,
      'gitsy_outputs',
      path,
    );
  }
  if (/^([\\/]|[a-z]:)|(^|[\\/])\.\.([\\/]|$)/i.test(path)) {
    throw file.error(
      `The output ${quoted(path)} would be outside the site.`,
      'gitsy_outputs',
      path,
    );
  }
  return joinPath(path);
}

function ignored(table: Table, known: ReadonlySet<string>, section = ''): string[] {
  return Object.keys(table)
    .filter((key) => !known.has(key))
    .map(
      (key) =>
        `${key}${section && ` in [${section}]`} is ignored: ${MEANINGLESS.get(key) ?? 'there is no such setting'}.`,
    );
}
