import { extension } from '../base/paths.ts';
import type { Grammar } from './grammars.ts';

export type Language = Grammar | 'json';

const EXTENSIONS: Record<Language, string[]> = {
  c: ['c', 'h', 'cc', 'cpp', 'cxx', 'hh', 'hpp', 'ino'],
  css: ['css'],
  html: ['html', 'htm'],
  java: ['java'],
  javascript: ['js', 'mjs', 'cjs', 'jsx'],
  json: ['json', 'jsonc'],
  python: ['py', 'pyw'],
  rust: ['rs'],
  tsx: ['tsx'],
  typescript: ['ts', 'mts', 'cts'],
};

export function languageOfPath(path: string): Language | null {
  const languages = Object.keys(EXTENSIONS) as Language[];
  return languages.find((language) => EXTENSIONS[language].includes(extension(path))) ?? null;
}
