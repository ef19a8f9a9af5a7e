// Itsy-Gitsy's settings, under its own names.
import type { SettingsOf } from './toml-file.ts';

/** Set for the whole site, and overridden for one repository. */
const SHARED = {
  branch: 'text',
  clone_url: 'text',
  readme_files: 'texts',
  asset_files: 'texts',
  render_markdown: 'flag',
  syntax_highlight: 'flag',
  syntax_highlight_theme: 'text',
  paginate_history: 'amount',
  paginate_branches: 'amount',
  paginate_tags: 'amount',
  limit_history: 'amount',
  limit_commits: 'amount',
  limit_branches: 'amount',
  limit_tags: 'amount',
  limit_tree_depth: 'amount',
  limit_file_size: 'amount',
  limit_repo_size: 'amount',
  limit_total_size: 'amount',
  limit_context: 'amount',
  limit_diffs: 'amount',
  limit_commit_ids_to_related: 'flag',
} as const;

export const SITE = {
  ...SHARED,
  site_name: 'text',
  site_url: 'text',
  site_description: 'text',
  gitsy_outputs: 'table',
  gitsy_templates: 'table',
  gitsy_extra: 'table',
} as const;

export const REPOSITORY = {
  ...SHARED,
  path: 'text',
  name: 'text',
  description: 'text',
  website: 'text',
  attributes: 'table',
} as const;

export const OUTPUTS = {
  template_root: 'text',
  templates: 'tables',
  syntax_css: 'text',
  global_assets: 'text',
  repo_assets: 'text',
} as const;

export type SiteSettings = SettingsOf<typeof SITE>;
export type RepositorySettings = SettingsOf<typeof REPOSITORY>;

export const KINDS = [
  'repo_list',
  'summary',
  'history',
  'commit',
  'branches',
  'branch',
  'tags',
  'tag',
  'files',
  'file',
  'dir',
  'error',
] as const;
export type Kind = (typeof KINDS)[number];

/** Why each setting means nothing in a browser. */
export const MEANINGLESS = new Map([
  ['threads', 'the site is written by one worker'],
  ['fetch_remote', 'a repository is used as it is, with no fetch'],
  ['recursive_repo_dirs', 'repositories are chosen from the library'],
  ['cloned_repos', 'no clone is kept beside the site'],
  ['output_root', 'the site is a zip'],
  ['path', 'the site is a zip'],
]);
