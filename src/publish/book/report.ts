export interface Place {
  file: string;
  line: number;
}

export interface Finding extends Place {
  message: string;
}

export interface CommandRecord extends Place {
  /** The directive as written, which is also the key of its pasted transcript. */
  directive: string;
  command: string;
  outcome: 'ran' | 'cached' | 'pasted' | 'gap';
  /** Why it did not run. */
  reason: string;
}

/** All that one build found. A build goes on past an error, so that every one is listed. */
export interface Report {
  /** Any of these stops the book from being written. */
  errors: Finding[];
  notes: Finding[];
  /** Repositories that the book quotes and the library lacks, each at its first use. */
  missing: (Place & { name: string })[];
  commands: CommandRecord[];
  /** How many files and diffs were quoted. */
  quotations: number;
  /** What was read from git, each once, as `name at revision`. */
  revisions: string[];
  /** Those of them that are only on this device. */
  unpushed: string[];
}

export function emptyReport(): Report {
  return {
    errors: [],
    notes: [],
    missing: [],
    commands: [],
    quotations: 0,
    revisions: [],
    unpushed: [],
  };
}

export function hasFailed({ errors, missing }: Report): boolean {
  return errors.length + missing.length > 0;
}

/** The line of a character, from 1. A search that found nothing gives the first line. */
export function lineAt(text: string, index: number): number {
  return text.slice(0, Math.max(index, 0)).split('\n').length;
}
