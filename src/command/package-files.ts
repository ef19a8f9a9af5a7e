// Where the installed package keeps its files. Every module of the built command is in lib/command.
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const COMMAND_FOLDER = join(fileURLToPath(import.meta.url), '..');
export const APP_FOLDER = join(COMMAND_FOLDER, '../../dist');

export function readAppFile(path: string): Promise<Buffer<ArrayBuffer>> {
  return readFile(join(APP_FOLDER, path)) as Promise<Buffer<ArrayBuffer>>;
}
