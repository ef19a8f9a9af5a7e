// A first book, which builds as it is.
import { ZipWriter } from '../zip/zip-writer.ts';

const CONFIG = {
  title: 'My book',
  author: 'Your name',
  front_matter: 'preface.md',
  main_matter: ['first-program.md'],
  back_matter: 'quoting-git.md',
};

const PREFACE = `# Preface

Say here whom the book is for. Each chapter is a Markdown file, and \`config.json\` lists them in order.

To build the book, run \`treering book build\` in this folder. Or open Export in Treering, and choose this folder under **Use a book from this computer**.
`;

const FIRST_PROGRAM = `# A first program

## Quote a file

A code block that holds only an address shows that file, so the book never falls behind the code.

    file://examples/hello.py

## Quote a command

This one runs in the folder \`examples\` each time that the book is built.

    sh://examples#wc -l hello.py
`;

const QUOTING_GIT = `# Quoting from git

Open a repository in Treering, and a code block can quote it by its name. Here that is \`app\`.

| Write | To show |
|---|---|
| \`git://app.git/main.py#v1\` | The file at the tag, branch or commit \`v1\` |
| \`git://app.git/main.py#v1..v2\` | How it changed |
| \`git://app.git/#v2!ls\` | A command's output there |
`;

export const STARTER_FILES: Record<string, string> = {
  'config.json': `${JSON.stringify(CONFIG, null, 2)}\n`,
  'preface.md': PREFACE,
  'first-program.md': FIRST_PROGRAM,
  'quoting-git.md': QUOTING_GIT,
  'examples/hello.py': 'name = input("What is your name? ")\nprint("Hello,", name)\n',
};

export function starterZip(): Blob {
  const zip = new ZipWriter();
  for (const [path, text] of Object.entries(STARTER_FILES)) zip.add(`my-book/${path}`, text);
  return zip.finish();
}
