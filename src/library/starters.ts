// The files that a new lesson begins with. They are made on the page, since the worker does not
// know the author's language.
import { utf8 } from '../base/bytes.ts';
import { directionOfLanguage } from '../messages/direction.ts';
import { t } from '../messages/messages.ts';
import type { Beginning } from './lessons.ts';

export type Starter = 'empty' | 'web' | 'python';

const STYLE = `body {
  margin: 2rem;
  font-family: sans-serif;
}
`;

const inHtml = (text: string): string => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

function page(language: string): string {
  const direction = directionOfLanguage(language) === 'rtl' ? ' dir="rtl"' : '';
  return `<!doctype html>
<html lang="${language}"${direction}>
  <head>
    <meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <title>${inHtml(t('My page'))}</title>
    <link rel="stylesheet" href="style.css" />
  </head>
  <body>
    <h1>${inHtml(t('Hello!'))}</h1>
    <button>${inHtml(t('Press me'))}</button>
    <script src="script.js"></script>
  </body>
</html>
`;
}

function script(): string {
  return `const heading = document.querySelector('h1');
const button = document.querySelector('button');

button.addEventListener('click', () => {
  heading.textContent = '${t('You pressed it!').replace(/['\\]/g, '\\$&')}';
});
`;
}

function program(): string {
  return `name = input(${JSON.stringify(`${t('What is your name?')} `)})
print(${JSON.stringify(t('Hello,'))}, name)
`;
}

export function beginningOf(starter: Starter, language = 'en'): Beginning {
  switch (starter) {
    case 'empty':
      return { name: t('Untitled lesson'), message: t('First step'), files: new Map() };
    case 'web':
      return {
        name: t('Untitled web lesson'),
        message: `${t('Make a page')}\n\n${t('The page has a heading and a button. Press the button.')}`,
        files: new Map([
          ['index.html', utf8(page(language))],
          ['style.css', utf8(STYLE)],
          ['script.js', utf8(script())],
        ]),
      };
    case 'python':
      return {
        name: t('Untitled Python lesson'),
        message: `${t('Say hello')}\n\n${t('`input` asks a question, and `print` writes the answer.')}`,
        files: new Map([['main.py', utf8(program())]]),
      };
  }
}
