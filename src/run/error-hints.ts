import { message, type Message } from '../messages/messages.ts';

/** The commonest mistakes of beginners, in plain words. `name` is what the pattern caught. */
const HINTS: [RegExp, (name: string) => Message][] = [
  [
    /NameError: name '(.+?)' is not defined/,
    (name) =>
      message(
        'Python does not know “{name}” here. Check its spelling, and that it gets a value before this line. If it is text, put it in quotes.',
        { name },
      ),
  ],
  [
    /ReferenceError: (?:Can't find variable: )?(require|module|exports|__dirname)\b/,
    (name) =>
      message('A file that uses “import” or “export” has no “{name}”. Use those two throughout.', {
        name,
      }),
  ],
  [
    /ReferenceError: (Cannot|can't) access/,
    () => message('This variable is used before the line that declares it. Move that line up.'),
  ],
  [
    /SyntaxError: (?:Identifier '(.+?)' has already been declared|(?:redeclaration of \w+ |Cannot declare a .* twice: ')([^'\s]+))/,
    (name) =>
      message('“{name}” is declared twice. To change it, leave out the “let” or “const”.', {
        name,
      }),
  ],

  [
    /Cannot find module/,
    () => message('There is no file of that name. Check its spelling and its folder.'),
  ],
  [
    /ReferenceError: (?:Can't find variable: (\S+)|(\S+) is not defined)/,
    (name) =>
      message(
        'Nothing is called “{name}” here. Check its spelling, and that it is declared before this line.',
        { name },
      ),
  ],
  [
    /IndentationError|TabError/,
    () =>
      message(
        'Lines that belong together have to start with the same spaces. After a line that ends in a colon, indent the next one.',
      ),
  ],
  [
    /import statement outside a module|import declarations may only appear|Unexpected (token|keyword) 'export'/,
    () =>
      message(
        'Only a module can import and export. In a page, add type="module" to its script tag.',
      ),
  ],
  [
    /(?:not|n't) provide an export named:? '(.+?)'/,
    (name) =>
      message(
        'That file exports nothing called “{name}”. Check the spelling, and that “export” stands before it there.',
        { name },
      ),
  ],
  [/SyntaxError: expected ':'/, () => message('This line needs a colon at its end.')],
  [
    /SyntaxError: .*(unterminated|never closed|unmatched|end of (input|script)|Unexpected EOF|unescaped line break|missing [)}\]])/i,
    () =>
      message(
        'Something is opened and not closed. Count the brackets and quotes on this line and the one above.',
      ),
  ],
  [
    /SyntaxError/,
    () =>
      message(
        'The computer cannot read this line. Look for a missing bracket, quote, colon or comma, here or on the line above.',
      ),
  ],
  [
    /TypeError: (can only concatenate str|unsupported operand.*'str'|.*not supported between.*'str')/,
    () =>
      message(
        'Text and numbers do not mix. Use int(…) to make a number of some text, or str(…) to make text of a number. input() always gives text.',
      ),
  ],
  [
    /ValueError: (invalid literal for int|could not convert string)/,
    () => message('That text is not a number. Type only digits.'),
  ],
  [
    /ZeroDivisionError/,
    () => message('Nothing can be divided by zero. Check the number after the / or %.'),
  ],
  [
    /IndexError/,
    () =>
      message(
        'There is nothing at that position. Positions start at 0, so the last is one less than the length.',
      ),
  ],
  [
    /KeyError: (.+)/,
    (name) =>
      message('The dictionary has no key {name}. Check its spelling, or add it first.', { name }),
  ],
  [
    /UnboundLocalError/,
    () =>
      message(
        'This function uses a variable before giving it a value. To change one from outside, pass it in or say “global”.',
      ),
  ],
  [
    /TypeError: .*(missing \d+ required|takes \d+ positional)/,
    () =>
      message(
        'The function is given more or fewer values than it takes. Compare this call with its “def” line.',
      ),
  ],
  [
    /AttributeError: .* has no attribute '(.+?)'/,
    (name) =>
      message(
        'This value has nothing called “{name}”. Check the spelling, and what kind of value it is.',
        { name },
      ),
  ],
  [
    /RecursionError|Maximum call stack|too much recursion/,
    () => message('A function keeps calling itself. It needs a case in which it stops.'),
  ],
  [
    /ModuleNotFoundError: No module named '(.+?)'/,
    (name) =>
      message(
        'There is no module “{name}” here. Check its spelling against the file’s name. If it is a package from pip, it runs only at home.',
        { name },
      ),
  ],
  [
    /ImportError: cannot import name '(.+?)'/,
    (name) =>
      message('That module has nothing called “{name}”. Check the spelling in both files.', {
        name,
      }),
  ],
  [
    /TurtleGraphicsError: bad color/,
    () =>
      message(
        'The turtle does not know that colour. Use a name such as "red", or call colormode(255) before giving numbers up to 255.',
      ),
  ],
  [
    /FileNotFoundError|ENOENT/,
    () => message('There is no file of that name. Check its spelling and its folder.'),
  ],
  // Safari goes on to say “is undefined”, so this comes before the next two.
  [
    /TypeError: (.+) is not a function/,
    (name) =>
      message('“{name}” cannot be called. Check its spelling, capital letters too.', { name }),
  ],
  [
    /TypeError: .*(of null|is null|null is not)/,
    () =>
      message(
        'Something was looked for and not found. If it is a part of the page, check its id, and that the script comes after it.',
      ),
  ],
  [
    /TypeError: .*(of undefined|is undefined|undefined is not)/,
    () =>
      message(
        'The value before the dot has not been set. Check its spelling, and where it should come from.',
      ),
  ],
  [
    /TypeError: .*(constant variable|to const|readonly property)/,
    () => message('A “const” cannot be changed. Declare it with “let” instead.'),
  ],
];

export function hintFor(error: string): Message | undefined {
  for (const [pattern, hint] of HINTS) {
    const match = pattern.exec(error);
    if (match) return hint(match[1] ?? match[2] ?? '');
  }
  return undefined;
}
