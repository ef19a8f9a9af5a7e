/** The commonest mistakes of beginners, in plain words. `$1` is what the pattern caught. */
const HINTS: [RegExp, string][] = [
  [
    /NameError: name '(.+?)' is not defined/,
    'Python does not know “$1” here. Check its spelling, and that it gets a value before this line. If it is text, put it in quotes.',
  ],
  [
    /ReferenceError: (?:Can't find variable: )?(require|module|exports|__dirname)\b/,
    'A file that uses “import” or “export” has no “$1”. Use those two throughout.',
  ],
  [
    /ReferenceError: (Cannot|can't) access/,
    'This variable is used before the line that declares it. Move that line up.',
  ],
  [
    /SyntaxError: Identifier '(.+?)' has already been declared/,
    '“$1” is declared twice. To change it, leave out the “let” or “const”.',
  ],

  [/Cannot find module/, 'There is no file of that name. Check its spelling and its folder.'],
  [
    /ReferenceError: (?:Can't find variable: (\S+)|(\S+) is not defined)/,
    'Nothing is called “$1$2” here. Check its spelling, and that it is declared before this line.',
  ],
  [
    /IndentationError|TabError/,
    'Lines that belong together have to start with the same spaces. After a line that ends in a colon, indent the next one.',
  ],
  [
    /import statement outside a module|import declarations may only appear|Unexpected (token|keyword) 'export'/,
    'Only a module can import and export. In a page, add type="module" to its script tag.',
  ],
  [
    /(?:not|n't) provide an export named:? '(.+?)'/,
    'That file exports nothing called “$1”. Check the spelling, and that “export” stands before it there.',
  ],
  [/SyntaxError: expected ':'/, 'This line needs a colon at its end.'],
  [
    /SyntaxError: .*(unterminated|never closed|unmatched|end of input|missing \))/i,
    'Something is opened and not closed. Count the brackets and quotes on this line and the one above.',
  ],
  [
    /SyntaxError/,
    'The computer cannot read this line. Look for a missing bracket, quote, colon or comma, here or on the line above.',
  ],
  [
    /TypeError: (can only concatenate str|unsupported operand.*'str'|.*not supported between.*'str')/,
    'Text and numbers do not mix. Use int(…) to make a number of some text, or str(…) to make text of a number. input() always gives text.',
  ],
  [
    /ValueError: (invalid literal for int|could not convert string)/,
    'That text is not a number. Type only digits.',
  ],
  [/ZeroDivisionError/, 'Nothing can be divided by zero. Check the number after the / or %.'],
  [
    /IndexError/,
    'There is nothing at that position. Positions start at 0, so the last is one less than the length.',
  ],
  [/KeyError: (.+)/, 'The dictionary has no key $1. Check its spelling, or add it first.'],
  [
    /UnboundLocalError/,
    'This function uses a variable before giving it a value. To change one from outside, pass it in or say “global”.',
  ],
  [
    /TypeError: .*(missing \d+ required|takes \d+ positional)/,
    'The function is given more or fewer values than it takes. Compare this call with its “def” line.',
  ],
  [
    /AttributeError: .* has no attribute '(.+?)'/,
    'This value has nothing called “$1”. Check the spelling, and what kind of value it is.',
  ],
  [
    /RecursionError|Maximum call stack|too much recursion/,
    'A function keeps calling itself. It needs a case in which it stops.',
  ],
  [
    /ModuleNotFoundError: No module named '(.+?)'/,
    'There is no module “$1” here. Check its spelling against the file’s name. If it is a package from pip, it runs only at home.',
  ],
  [
    /ImportError: cannot import name '(.+?)'/,
    'That module has nothing called “$1”. Check the spelling in both files.',
  ],
  [
    /TurtleGraphicsError: bad color/,
    'The turtle does not know that colour. Use a name such as "red", or call colormode(255) before giving numbers up to 255.',
  ],
  [/FileNotFoundError|ENOENT/, 'There is no file of that name. Check its spelling and its folder.'],
  [
    /TypeError: .*(of null|is null|null is not)/,
    'Something was looked for and not found. If it is a part of the page, check its id, and that the script comes after it.',
  ],
  [
    /TypeError: .*(of undefined|is undefined|undefined is not)/,
    'The value before the dot has not been set. Check its spelling, and where it should come from.',
  ],
  [
    /TypeError: (.+) is not a function/,
    '“$1” cannot be called. Check its spelling, capital letters too.',
  ],
  [
    /TypeError: .*(constant variable|to const|readonly property)/,
    'A “const” cannot be changed. Declare it with “let” instead.',
  ],
];

export function hintFor(message: string): string | undefined {
  for (const [pattern, hint] of HINTS) {
    const match = pattern.exec(message);
    if (match) return hint.replace(/\$(\d)/g, (_, group: string) => match[Number(group)] ?? '');
  }
  return undefined;
}
