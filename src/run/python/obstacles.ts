// Why a program that is right for a computer fails here.
import { baseName } from '../../base/paths.ts';
import { list, message, type Message } from '../../messages/messages.ts';
import type { RunEvent } from '../protocol.ts';
import type { Target } from '../target.ts';

/** By the name that is imported: what it is called, which is also what pip installs. */
const RENAMED: Record<string, string> = {
  flask: 'Flask',
  django: 'Django',
  fastapi: 'FastAPI',
  sqlalchemy: 'SQLAlchemy',
  jinja2: 'Jinja2',
  werkzeug: 'Werkzeug',
  wtforms: 'WTForms',
  PIL: 'Pillow',
  cv2: 'opencv-python',
  sklearn: 'scikit-learn',
  skimage: 'scikit-image',
  bs4: 'beautifulsoup4',
  yaml: 'PyYAML',
  dotenv: 'python-dotenv',
  dateutil: 'python-dateutil',
  discord: 'discord.py',
  serial: 'pyserial',
  pgzrun: 'pgzero',
  OpenGL: 'PyOpenGL',
};
const PACKAGES = new Set(
  `aiohttp alembic arcade bokeh boto3 bottle celery click colorama coverage customtkinter easygui
  emoji faker gpiozero gradio graphviz guizero gym gymnasium httpx hypothesis IPython jax keras
  keyboard kivy lxml markdown matplotlib mcpi networkx nltk numba numpy openai openpyxl p5 pandas
  pgzero playsound plotly polars prettytable psutil psycopg2 pyautogui pydantic pyfiglet pygal pygame
  pyglet pymongo pynput pyperclip PyQt5 PyQt6 PySide6 pyttsx3 pytz pyxel redis requests rich scipy
  scrapy seaborn selenium setuptools spacy streamlit sympy tabulate tensorflow termcolor torch
  torchvision tornado tqdm transformers typer ursina uvicorn`.split(/\s+/),
);
/** These come with Python, and need a window, a terminal, the network or the operating system. */
const OF_A_COMPUTER = new Set(
  `bz2 concurrent ctypes curses dbm fcntl ftplib http idlelib imaplib lzma msvcrt multiprocessing
  readline select selectors shelve smtplib socket socketserver sqlite3 ssl subprocess termios tkinter
  tty venv webbrowser winsound wsgiref xmlrpc`.split(/\s+/),
);
/** No command at home would run these. */
const PLATFORMS: Record<string, (file: string) => Message> = {
  pytch: (file) => message('{file} needs Pytch, which runs in its own editor.', { file }),
  microbit: (file) =>
    message('{file} needs the microbit module, which runs on a micro:bit.', { file }),
  machine: (file) =>
    message('{file} needs the machine module, which runs on a MicroPython board.', { file }),
  RPi: (file) => message('{file} needs RPi.GPIO, which runs on a Raspberry Pi.', { file }),
  sense_hat: (file) => message('{file} needs sense_hat, which runs on a Raspberry Pi.', { file }),
  bpy: (file) => message('{file} needs bpy, which runs in Blender.', { file }),
};
/** Python has these, but Brython's library does not. */
const NOT_INCLUDED = new Set(
  `asyncio cProfile compileall email ensurepip filecmp fileinput graphlib grp mailbox mmap netrc opcode
  pickletools plistlib poplib pstats py_compile pydoc pyexpat resource runpy sched site syslog tomllib
  trace tracemalloc turtledemo wave winreg xml zipapp zipimport zoneinfo`.split(/\s+/),
);
const ANY_NAME = /^/;
/** By module, the names that CPython has and this one lacks. For some that is too many to list. */
const LACKING: Record<string, RegExp> = {
  os: /^([A-Z_]+$|(exec|spawn|posix_|sched_|get|set|wait|p?read|p?write|fork|popen|fd|fstat|fwalk|ch|cpu_|process_|killpg|uname|times))/,
  sys: /hook|profile|switchinterval|asyncgen|^(thread_info|api_version|is_finalizing)$/,
  time: /^(thread_time|clock_.*|process_time)(_ns)?$/,
  turtle: /^(ScrolledCanvas|getcanvas|get_shapepoly|shapetransform|shearfactor)$/,
  binascii: /_(base32|base85|ascii85)$/,
  shutil: /^disk_usage$/,
  struct: /^iter_unpack$/,
  threading: /^get_native_id$/,
  re: /^Scanner$/,
  ...Object.fromEntries(
    'dis errno gc hashlib importlib.util pkgutil platform pwd signal unicodedata urllib.request'
      .split(' ')
      .map((module) => [module, ANY_NAME]),
  ),
};

const LACKING_NAME = [
  /^AttributeError: module '(?<module>[\w.]+)' has no attribute '(?<name>\w+)'/,
  /^ImportError: cannot import name '(?<name>\w+)' from '(?<module>[\w.]+)'/,
  /^NotImplementedError: (?<module>os|posix)\.(?<name>\w+) is not implemented/,
];

export const needsComputer = (module: string): boolean => OF_A_COMPUTER.has(module);

function packageOf(module: string, requirements: string): string | undefined {
  if (Object.hasOwn(RENAMED, module)) return RENAMED[module];
  if (/^(flask|django)_/.test(module)) return module.replaceAll('_', '-');
  const isRequired = requirements
    .split('\n')
    .some((line) => /^[\w-]+/.exec(line)?.[0].toLowerCase().replaceAll('-', '_') === module);
  return PACKAGES.has(module) || isRequired ? module : undefined;
}

const quoted = (path: string): string => (/^[\w./-]+$/.test(path) ? path : `"${path}"`);

export function commandFor({ kind, path }: Target): string {
  const file = quoted(path);
  return kind === 'tests' ? `python3 -m pytest ${file}` : `python3 ${file}`;
}

export interface Surroundings {
  target: Target;
  /** The texts of the program's files, its own first. */
  sources: string[];
  /** The text of requirements.txt, or empty. */
  requirements: string;
}

/** Undefined for a name that we do not know, which is more likely a slip. */
export function whyNotImported(
  name: string,
  { target, sources, requirements }: Surroundings,
): (RunEvent & { kind: 'cannot-run' }) | undefined {
  const [module = ''] = name.split('.');
  const kind = 'cannot-run';
  const file = baseName(target.path);
  const platform = Object.hasOwn(PLATFORMS, module) && PLATFORMS[module];
  if (platform) return { kind, message: platform(file) };
  const cannot = (names: string[]): Message =>
    message('{file} needs {names}, which Treering cannot run in a browser.', {
      file,
      names: list(names),
    });
  if (needsComputer(module) || NOT_INCLUDED.has(module))
    return { kind, message: cannot([module]), atHome: commandFor(target) };
  if (!packageOf(module, requirements)) return undefined;

  // The first to be missed may be a small helper, so the others are named too.
  const imported = sources.flatMap((text) => text.match(/(?<=^from |^import )\w+/gm) ?? []);
  const modules = [module, ...imported];
  const frameworks = ['flask', 'django'].filter((each) => modules.some((m) => m.startsWith(each)));
  const known = [...frameworks, ...modules].map((each) => packageOf(each, requirements));
  const packages = [...new Set(known.filter((each) => each !== undefined))];
  if (target.kind === 'tests') packages.push('pytest');
  const named = packages.filter((each) => !/^(flask-|django-|pytest$)/.test(each)).slice(0, 3);
  const install = requirements ? '-r requirements.txt' : packages.join(' ');
  const isServer =
    target.kind === 'program' && frameworks.includes('flask') && /^app *=/m.test(sources[0] ?? '');
  return {
    kind,
    message: cannot(named),
    atHome: `python3 -m pip install ${install}\n${isServer ? `python3 -m flask --app ${quoted(target.path)} run` : commandFor(target)}`,
  };
}

export function brokeDown(place: string): Message {
  return message(
    'Treering’s Python broke down at {place}. The fault may well be Treering’s, not the program’s.',
    { place },
  );
}

/** By the last line of its traceback: why an error is Treering's doing, if it is. */
export function whyUnsupported(failure: string, place: string): Message | undefined {
  if (/^(JavascriptError|JSObject)\b/.test(failure)) return brokeDown(place);
  const { module = '', name = '' } =
    LACKING_NAME.map((pattern) => pattern.exec(failure)?.groups).find(Boolean) ?? {};
  const isLacking = Object.hasOwn(LACKING, module) && LACKING[module]?.test(name);
  const isSlip = failure.includes('Did you mean') && LACKING[module] === ANY_NAME;
  const isStub = name !== '' && failure.startsWith('NotImplementedError');
  if (!isStub && (!isLacking || isSlip)) return undefined;
  return message('This program uses {name}, which Treering’s Python does not have.', {
    name: `${module.replace('posix', 'os')}.${name}`,
  });
}

/** There is no telling whether the calls would have ended within Python's own limit. */
export function tooDeep(place: string): Message {
  return message(
    'At {place}, calls are nested deeper than Treering has room for. If a function calls itself and never stops, Python gives a RecursionError, so check what should stop it. If it does stop, the limit is Treering’s.',
    { place },
  );
}

const PYTHON_2: [error: RegExp, line: RegExp, note: Message][] = [
  [
    /^SyntaxError/,
    /\bprint\s+[^\s(=]/,
    message(
      'This looks like Python 2. Treering runs Python 3, where print needs brackets: print("Hello").',
    ),
  ],
  [
    /^SyntaxError/,
    /\bexcept\s+[\w.]+\s*,\s*\w+\s*:/,
    message(
      'This looks like Python 2. Treering runs Python 3, where “except Error, e” is “except Error as e”.',
    ),
  ],
  [
    /^SyntaxError/,
    /\braise\s+\w+\s*,/,
    message(
      'This looks like Python 2. Treering runs Python 3, where “raise Error, text” is “raise Error(text)”.',
    ),
  ],
  [
    /^SyntaxError/,
    /<>/,
    message('This looks like Python 2. Treering runs Python 3, where {old} is !=.', { old: '<>' }),
  ],
  [
    /^NameError: name 'raw_input'/,
    /^/,
    message('This looks like Python 2. Treering runs Python 3, where raw_input is called input.'),
  ],
  [
    /^NameError: name 'xrange'/,
    /^/,
    message('This looks like Python 2. Treering runs Python 3, where xrange is called range.'),
  ],
  [
    /^NameError: name '(unicode|basestring)'/,
    /^/,
    message('This looks like Python 2. Treering runs Python 3, where all text is str.'),
  ],
  [
    /no attribute 'iter(items|keys|values)'/,
    /^/,
    message(
      'This looks like Python 2. Treering runs Python 3, where iteritems is called items, and so on.',
    ),
  ],
  [
    /no attribute 'has_key'/,
    /^/,
    message('This looks like Python 2. Treering runs Python 3, where d.has_key(k) is “k in d”.'),
  ],
  [
    /No module named '(Tkinter|urllib2|ConfigParser|StringIO|cPickle)'/,
    /^/,
    message('This looks like Python 2. Treering runs Python 3, where it has another name.'),
  ],
];

export const NO_ARGUMENTS = message(
  'This program expects more words on its command line, such as a file’s name. Result starts it with none.',
);

/** By what the Python in lib/ passes to `_host.cannot_run`. */
export const UNMET_NEEDS = {
  tkinter: message('This program uses tkinter, which Treering cannot run in a browser.'),
  processes: message('This program runs other programs, which a browser cannot do.'),
  pattern: message(
    'This program has a regular expression with a part that Treering cannot match, such as (?(1)…) or (?i:…).',
  ),
  threads: message('This program’s threads take turns, and Treering runs only one at a time.'),
  coroutines: message('This program runs an async function, which Treering’s Python cannot do.'),
  exceptStar: message('This program uses except*, which Treering’s Python does not have.'),
  debugger: message('This program starts Python’s debugger, which Treering does not have.'),
  internet: message('This program downloads from the internet, which it cannot do in a browser.'),
};

/** A word of explanation, if this error on this line is not the program's fault. */
export function noteFor(failure: string, line: string): Message | undefined {
  if (/^(Index|Value)Error/.test(failure) && /\bargv\b/.test(line)) return NO_ARGUMENTS;
  const found = PYTHON_2.find(([error, code]) => error.test(failure) && code.test(line));
  return found?.[2];
}
