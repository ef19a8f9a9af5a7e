import { TreeringError } from '../../../base/errors.ts';
import { quoted, TeraError } from '../../../tera/errors.ts';
import { Tera } from '../../../tera/tera.ts';
import type { Table } from '../../../tera/values.ts';
import type { Configuration } from './configuration.ts';
import { joinPath } from './paths.ts';
import { GITSY_LIBRARY } from './template-library.ts';
import { textFrom, type Theme } from './theme.ts';

export type RenderTemplate = (name: string, variables: Table) => string;

/** Each output's template is parsed at once, so that a mistake shows before any history is read. */
export async function loadTemplates(
  theme: Theme,
  { file, folder, templateRoot, outputs }: Configuration,
): Promise<RenderTemplate> {
  const root = joinPath(folder, templateRoot);
  const paths = theme.paths.filter((path) => !root || path.startsWith(`${root}/`));
  const sources = await theme.readAll(paths);
  const tera = new Tera((name) => {
    const path = joinPath(root, name);
    const bytes = sources.get(path);
    return bytes && { file: path, text: textFrom(path, bytes) };
  }, GITSY_LIBRARY);
  for (const { template } of outputs) {
    const parsed = withOurErrors(() => tera.find(template));
    if (parsed) continue;
    throw file.error(
      `The template ${quoted(joinPath(root, template))} is not among the chosen files. Choose the folder that holds the configuration and its templates.`,
      'gitsy_',
      template,
    );
  }
  return (name, variables) => withOurErrors(() => tera.render(name, variables));
}

function withOurErrors<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof TeraError)) throw error;
    throw new TreeringError('bad-template', error.message, error.hint);
  }
}
