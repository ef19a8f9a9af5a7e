import type { Project } from './project.ts';

export type Environment = Record<string, string | boolean>;

const FILES = ['.env', '.env.development', '.env.local', '.env.development.local'];
/** Bundlers give a page only these, since the rest may be secrets. */
const PUBLIC_SETTING = /^[ \t]*(?:export +)?((?:VITE|REACT_APP|VUE_APP)_\w+)[ \t]*=[ \t]*(.*)/gm;

/** What `import.meta.env` and `process.env` hold under a development server. */
export function environmentOf(project: Project): Environment {
  const environment: Environment = {
    NODE_ENV: 'development',
    MODE: 'development',
    DEV: true,
    PROD: false,
    SSR: false,
    BASE_URL: '/',
    PUBLIC_URL: '',
  };
  for (const file of FILES) {
    for (const [, name = '', value = ''] of project.text(file).matchAll(PUBLIC_SETTING)) {
      const quoted = /^(["'`])(.*?)\1/.exec(value)?.[2];
      environment[name] = quoted ?? value.replace(/#.*/, '').trim();
    }
  }
  return environment;
}
