/** A page's files come with this one when some were not handed over. No tree can have such a path. */
export const LEFT_OUT = '.git/left-out.json';

/** A path is a file's or a folder's. The reason follows "The page asks for …, which". */
export type LeftOut = [path: string, reason: string][];
