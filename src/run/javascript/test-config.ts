// A framework's configuration is a program, so it is only searched for the usual ways to say things.
import { fs, isFile, readText } from './node/fs.ts';
import { process } from './node/process.ts';

const CONFIG = /^(package\.json|(jest|vitest|vite)\.config\.\w+)$/;
const SETUP_FILES = /\bsetupFiles(?:AfterEnv)?['"]?\s*:\s*(\[[^\]]*\]|['"][^'"]*['"])/g;
/** Create React App runs these unasked. */
const USUAL_SETUP = ['./src/setupTests.js', './src/setupTests.ts'];

function configuration(): string {
  const names = (fs.readdirSync?.(process.cwd()) as string[]).filter((name) => CONFIG.test(name));
  return names.map((name) => readText(name).replace(/^\s*\/\/.*/gm, '')).join('\n');
}

export function isSet(option: string): boolean {
  return new RegExp(`\\b${option}['"]?\\s*:\\s*true`).test(configuration());
}

/** What runs before each file of tests, as it would be imported from the project's folder. */
export function setupFiles(): string[] {
  const lists = [...configuration().matchAll(SETUP_FILES)].map(([, list = '']) => list);
  const named = [...lists.join().matchAll(/['"]([^'"]+)['"]/g)].map(([, name = '']) => {
    const path = name.replace('<rootDir>', '.');
    return isFile(path) || /\.[cm]?[jt]sx?$/.test(path) ? `./${path}` : path;
  });
  // An exercise that is taken out of its course may have the configuration without these.
  return [...named, ...USUAL_SETUP].filter((name) => !name.startsWith('.') || isFile(name));
}
