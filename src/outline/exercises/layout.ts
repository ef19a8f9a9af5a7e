// How one family of courses keeps its lessons. `layouts.ts` has one of these for each.

/** What a lesson's file is for. */
export type Role =
  /** Given to the learner, as are the tests. */
  | 'start'
  | 'answer'
  /** The answer to a whole project, which belongs to its last task. */
  | 'final'
  /** The layout's own, or any other that the learner is not to have. */
  | 'hidden';

/**
 * A match that ends in a slash is a folder, whose files are taken out of it. An answer that matches
 * otherwise stands for the start file of its type. A group named `step` has to be the lesson's position.
 */
export type Rule = readonly [RegExp, Role];

/** A chapter in a manifest. Each item has a `slug`, which names its folder, and a `name`. */
export interface ManifestList {
  /** The keys that lead to it. */
  at: readonly string[];
  title: string;
  /** Below the home. */
  folder: string;
  /** The values of `status` for which an item is not shown. */
  leftOut: readonly string[];
}

/** How the lessons are found. */
export type Listing =
  | { by: 'manifest'; lists: readonly ManifestList[] }
  | {
      /** They are the steps of one project, whose home each language has a copy of. */
      by: 'steps';
      /** The manifest's list, in which each has a `title`. */
      at: string;
      /** A step's text. `{step}` is its position. */
      file: string;
      /** The keys in a step's item that name a folder of further texts. */
      moreTexts: readonly string[];
    }
  | {
      by: 'folders';
      /** How far below the home a lesson can be. */
      depth: number;
      /** The file with a section's title, and with settings that its lessons inherit. */
      settings?: readonly string[];
      /** The settings that list a section's folders in order. */
      order?: readonly string[];
    }
  | {
      /** A list of titles, each of which names a folder in the home: the manifest, or else in a script beside it. */
      by: 'menu';
      /** Where a lesson's answer may be. `{name}` is its folder's. The files beside it are part of it. */
      answers: readonly string[];
    }
  | { by: 'names' };

/** Of several paths, the first that exists is meant, unless said otherwise. */
export interface Layout {
  name: string;
  /** Any project may look a little like it, so its lessons have to speak for it. */
  isUnvouched?: boolean;
  /** The folder of the lessons. */
  home: readonly string[];
  manifest?: readonly string[];
  /** Below the home: what tells this layout from a project with the same folders. `*` is one of the first few. */
  sign?: readonly string[];
  /** Where the manifest may name the course's author. */
  author?: readonly (readonly string[])[];
  listing: Listing;
  /** All that a lesson has are joined. `README.es.md` translates `README.md`. */
  text: readonly string[];
  /** What closes a section. */
  afterword?: readonly string[];
  hints?: string;
  /** What its texts write in place of the name in package.json. */
  nameMark?: string;
  /** The first that matches a file says what it is for. A file that matches none is given. */
  files: readonly Rule[];
  /** A lesson's own manifest, and the keys in it that name files and authors. */
  declared?: {
    path: string;
    asked: readonly string[];
    answers: readonly (readonly string[])[];
    tests: readonly string[];
    authors: readonly string[];
  };
  /** Folders beside a lesson or its sections, whose files lie under the lesson's own. */
  common?: readonly string[];
  /** The setting `template` names a folder in `home`, whose file `settings` may say what it `extends`. */
  templates?: { home: string; usual: string; settings: string };
  /** A lesson also gets the course's settings, and the files around it that its code names. */
  shares?: boolean;
  /** A lesson with no start of its own goes on from the one before. */
  carriesOn?: boolean;
  /** An answer holds every file, and not only those that change. */
  isAnswerWhole?: boolean;
  /** Its answers show one way that a project may turn out, with more than each text asks for. */
  isLoose?: boolean;
  /** In an answer, a file of this name deletes its folder, and one that begins with it deletes itself. */
  deleteMark?: string;
  /** What switches a test off until the learner gets to it. All such tests judge the work. */
  skipMarks?: RegExp;
  /** The titles of lessons that are only to be read. */
  notTasks?: RegExp;
  /** What stands in for the course's own server, in a lesson that has `entry` and no `index.html`. */
  frame?: {
    entry: string;
    files: Readonly<Record<string, string>>;
    /** The files that only that server needs. */
    leavesOut?: RegExp;
    /** A folder that it serves from the root, as `public/` is served here. */
    served?: string;
  };
}

/** A layout, and where its parts are in one course. */
export interface Placed {
  layout: Layout;
  home: string;
  manifest?: string;
}
