import { utf8 } from '../base/bytes.ts';
import type { Beginning } from './lessons.ts';

export type Starter = 'empty' | 'web' | 'python';

const PAGE = `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <title>My page</title>
    <link rel="stylesheet" href="style.css" />
  </head>
  <body>
    <h1>Hello!</h1>
    <button>Press me</button>
    <script src="script.js"></script>
  </body>
</html>
`;

const STYLE = `body {
  margin: 2rem;
  font-family: sans-serif;
}
`;

const SCRIPT = `const heading = document.querySelector('h1');
const button = document.querySelector('button');

button.addEventListener('click', () => {
  heading.textContent = 'You pressed it!';
});
`;

const PROGRAM = `name = input("What is your name? ")
print("Hello,", name)
`;

export const STARTERS: Record<Starter, Beginning> = {
  empty: { name: 'Untitled lesson', message: 'First step', files: new Map() },
  web: {
    name: 'Untitled web lesson',
    message: 'Make a page\n\nThe page has a heading and a button. Press the button.',
    files: new Map([
      ['index.html', utf8(PAGE)],
      ['style.css', utf8(STYLE)],
      ['script.js', utf8(SCRIPT)],
    ]),
  },
  python: {
    name: 'Untitled Python lesson',
    message: 'Say hello\n\n`input` asks a question, and `print` writes the answer.',
    files: new Map([['main.py', utf8(PROGRAM)]]),
  },
};
