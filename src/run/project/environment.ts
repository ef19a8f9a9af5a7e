import { expand } from 'dotenv-expand';
import type { Project } from './project.ts';

export type Environment = Record<string, string | boolean>;

/** A later file wins. Create React App alone puts `.env.local` above `.env.development`. */
const FILES = ['.env', '.env.local', '.env.development', '.env.development.local'];
const FILES_OF_CREATE_REACT_APP = [
  '.env',
  '.env.development',
  '.env.local',
  '.env.development.local',
];
const SETTING = /^[ \t]*(?:export +)?([\w.-]+)[ \t]*=[ \t]*(?:(["'`])([^]*?)\2|([^#\n]*))/gm;
/** Bundlers give a page only these, since the rest may be secrets. */
const PUBLIC_NAME = /^(VITE|REACT_APP|VUE_APP)_/;

function settingsIn(text: string): [name: string, value: string][] {
  const settings = [...text.replaceAll('\r', '').matchAll(SETTING)];
  return settings.map(([, name = '', quote, quoted = '', bare = '']) => {
    if (!quote) return [name, bare.trim()];
    return [name, quote === '"' ? quoted.replaceAll('\\n', '\n') : quoted];
  });
}

/** What `import.meta.env` and `process.env` hold under a development server. */
export function environmentOf(project: Project): Environment {
  const isCreateReactApp = project.manifest.dependencies.has('react-scripts');
  const files = isCreateReactApp ? FILES_OF_CREATE_REACT_APP : FILES;
  const parsed = Object.fromEntries(files.flatMap((file) => settingsIn(project.text(file))));
  // With all of them in the environment, a setting can name one that comes after it.
  expand({ parsed, processEnv: { ...parsed } });
  return {
    NODE_ENV: 'development',
    MODE: 'development',
    DEV: true,
    PROD: false,
    SSR: false,
    BASE_URL: '/',
    PUBLIC_URL: '',
    ...Object.fromEntries(Object.entries(parsed).filter(([name]) => PUBLIC_NAME.test(name))),
  };
}
