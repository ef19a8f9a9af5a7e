import { Bash, getCommandNames, InMemoryFs, type CommandName } from 'just-bash/browser';
import { baseName } from '../../../base/paths.ts';
import type { BookFile } from '../book-files.ts';

export interface ShellRequest {
  command: string;
  /** Where it starts, from the root of `files`. */
  folder: string;
  files: [path: string, kind: BookFile['kind']][];
}

export type ShellResult =
  { ran: true; stdout: string; stderr: string; status: number } | { ran: false; reason: string };

const ROOT = '/work';
const OWNER_MAY_RUN = 0o100;
const MOST_OUTPUT = 1_000_000;
/** These would make up a machine that does not exist, or need what a browser lacks. */
const WITHHELD = /^(whoami|hostname|gzip|gunzip|zcat|tar|yq|xan|sqlite3)$/;
/** How just-bash says that it falls short of the real program. */
const SHORTFALL =
  /^.*(command not found|not available in browser|(unrecognized|invalid|unknown) (option|predicate)|not (supported|implemented)|unsupported|invalid regular expression|executionLimits|limit exceeded).*$/im;

/**
 * Notices each program that the shell cannot run. The exit status would not tell: in
 * `rspec 2>&1 | tail`, "command not found" would pass for rspec's own output.
 */
class WatchedFs extends InMemoryFs {
  lacking: string | null = null;
  #lastLookedUp = '';

  override async exists(path: string): Promise<boolean> {
    const found = await super.exists(path);
    if (!found && /^\/(usr|s?bin|opt)\/./.test(path)) this.lacking ??= baseName(path);
    this.#lastLookedUp = path;
    return found;
  }

  /** just-bash looks a script up, reads it, and runs it as shell whatever its first line says. */
  override async readFile(...input: Parameters<InMemoryFs['readFile']>): Promise<string> {
    const [path] = input;
    const text = await super.readFile(...input);
    const isForeign = /^#!(?!.*\b(ba)?sh\b)/.test(text) || text.includes('\0');
    if (isForeign && path === this.#lastLookedUp) {
      const { mode } = await this.stat(path);
      if (mode & OWNER_MAY_RUN) this.lacking ??= baseName(path);
    }
    return text;
  }
}

/** Each command gets a fresh copy of the files, whose contents are fetched as it reads them. */
export async function runShell(
  { command, folder, files }: ShellRequest,
  read: (path: string) => Promise<Uint8Array>,
): Promise<ShellResult> {
  try {
    const fs = await checkOut(files, read);
    const bash = new Bash({
      fs,
      cwd: folder ? `${ROOT}/${folder}` : ROOT,
      commands: getCommandNames().filter((name) => !WITHHELD.test(name)) as CommandName[],
    });
    const { stdout, stderr, exitCode } = await bash.exec(command);
    // With `2>&1`, the shell's complaint comes out as output.
    const complaints = `${stderr}\n${command.includes('2>&1') ? stdout : ''}`;
    const shortfall = SHORTFALL.exec(complaints.slice(0, 10_000))?.[0];
    if (fs.lacking) return { ran: false, reason: `A browser cannot run “${fs.lacking}”.` };
    if (shortfall || exitCode === 126 || exitCode === 127) return cannotRun(shortfall ?? stderr);
    if (stdout.length > MOST_OUTPUT) return cannotRun('it prints over a million characters');
    return { ran: true, stdout, stderr, status: exitCode };
  } catch (error) {
    return cannotRun(error instanceof Error ? error.message : 'a file could not be read');
  }
}

function cannotRun(cause: string): ShellResult {
  const brief = cause
    .replace(/, increase executionLimits.*/, '')
    .trim()
    .slice(0, 200);
  return { ran: false, reason: `The browser’s shell cannot run this (${brief}).` };
}

async function checkOut(
  files: ShellRequest['files'],
  read: (path: string) => Promise<Uint8Array>,
): Promise<WatchedFs> {
  const fs = new WatchedFs();
  fs.mkdirSync(ROOT, { recursive: true });
  for (const [path, kind] of files) {
    const place = `${ROOT}/${path}`;
    if (kind === 'submodule') fs.mkdirSync(place, { recursive: true });
    else if (kind === 'symlink')
      await fs.symlink(new TextDecoder().decode(await read(path)), place);
    else fs.writeFileLazy(place, () => read(path), { mode: kind === 'executable' ? 0o755 : 0o644 });
  }
  return fs;
}
