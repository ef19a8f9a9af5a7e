import { isTable, type Table } from '../../../tera/values.ts';
import { insideSite, kindNamed, listedOutput, pairedOutputs, type Output } from './outputs.ts';
import { joinPath } from './paths.ts';
import {
  MEANINGLESS,
  OUTPUTS,
  REPOSITORY,
  SITE,
  type RepositorySettings,
  type SiteSettings,
} from './settings.ts';
import { TomlFile } from './toml-file.ts';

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

/** `heeded` are the keys that the caller acts on itself, so that none is said to be ignored. */
export function readConfiguration(
  path: string,
  text: string,
  heeded: readonly string[] = [],
): Configuration {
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

  const sections = repositorySections(file.root);
  const siteKeys = [...Object.keys(SITE), ...sections.map(({ name }) => name)];
  const outputKeys = [...Object.keys(OUTPUTS), ...Object.keys(olderTemplates).filter(kindNamed)];
  const notes = [
    ...notesOnIgnored(file.root, [...siteKeys, ...heeded]),
    ...notesOnIgnored(outputTable, [...outputKeys, ...heeded], 'gitsy_outputs'),
    ...sections.flatMap(({ name, table }) => notesOnIgnored(table, Object.keys(REPOSITORY), name)),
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

/** Every table that is not one of the site's own stands for a repository. */
function repositorySections(root: Table): { name: string; table: Table }[] {
  const sections = [];
  for (const [name, table] of Object.entries(root)) {
    if (isTable(table) && !Object.hasOwn(SITE, name)) sections.push({ name, table });
  }
  return sections;
}

function notesOnIgnored(table: Table, knownKeys: readonly string[], section?: string): string[] {
  const known = new Set(knownKeys);
  const place = section ? ` in [${section}]` : '';
  return Object.keys(table)
    .filter((key) => !known.has(key))
    .map(
      (key) => `${key}${place} is ignored: ${MEANINGLESS.get(key) ?? 'there is no such setting'}.`,
    );
}
