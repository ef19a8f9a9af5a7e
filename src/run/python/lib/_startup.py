"""Gives Python a terminal and files."""
import builtins
import sys

import _host


class Output:
    encoding = "utf-8"
    closed = False

    def __init__(self, is_error):
        self._is_error = is_error

    def write(self, text):
        if not isinstance(text, str):
            raise TypeError(f"write() argument must be str, not {type(text).__name__}")
        if text:
            _host.write(text, self._is_error)
        return len(text)

    def writelines(self, lines):
        for line in lines:
            self.write(line)

    def flush(self):
        pass

    def reconfigure(self, **options):
        pass

    def isatty(self):
        return False


class Input:
    encoding = "utf-8"
    closed = False

    def readline(self):
        line = _host.read_line()
        return "" if line is None else line + "\n"

    def __iter__(self):
        return iter(self.readline, "")

    def readlines(self):
        return [line for line in self]

    def read(self):
        return "".join(self.readlines())

    def isatty(self):
        return False


def input(prompt=""):
    sys.stdout.write(str(prompt))
    line = sys.stdin.readline()
    if not line:
        raise EOFError("EOF when reading a line")
    return line.removesuffix("\n")


def open(*arguments, **options):
    import _files

    return _files.open(*arguments, **options)


def exit(code=None):
    raise SystemExit() if code is None else SystemExit(code)


seed = 0


def begin(file, run_seed):
    """Comes before each run, and each replay."""
    global seed
    seed = run_seed
    sys.argv = [file.rpartition("/")[2]]
    sys.stdin = sys.__stdin__
    sys.setrecursionlimit(1000)
    if "random" in sys.modules:
        sys.modules["random"].seed(seed)


def end():
    if "turtle" in sys.modules and hasattr(sys.modules["turtle"], "_show_all"):
        sys.modules["turtle"]._show_all()


sys.stdout = sys.__stdout__ = Output(False)
sys.stderr = sys.__stderr__ = Output(True)
sys.__stdin__ = Input()
sys.exit = exit
sys.maxsize = 2**63 - 1
for function in (input, open, exit):
    setattr(builtins, function.__name__, function)
builtins.quit = exit
