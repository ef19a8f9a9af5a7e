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

    @property
    def buffer(self):
        import _streams

        class Bytes(_streams.ByteStream):
            def _store(_, data):
                self.write(data.decode("utf-8", "replace"))

        return Bytes()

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


def input(*prompt, **options):
    ask(*prompt, **options)
    return take_answer()


def ask(*prompt, **options):
    """True if the answer is to be typed."""
    if options:
        raise TypeError("input() takes no keyword arguments")
    if len(prompt) > 1:
        raise TypeError(f"input expected at most 1 argument, got {len(prompt)}")
    sys.stdout.write(str(prompt[0]) if prompt else "")
    return sys.stdin is sys.__stdin__


def take_answer():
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


def end():
    if "turtle" in sys.modules and hasattr(sys.modules["turtle"], "_show_all"):
        sys.modules["turtle"]._show_all()


sys.stdout = sys.__stdout__ = Output(False)
sys.stderr = sys.__stderr__ = Output(True)
sys.__stdin__ = Input()
sys.exit = exit
for function in (input, open, exit):
    setattr(builtins, function.__name__, function)
builtins.quit = exit
builtins.breakpoint = lambda: _host.cannot_run("debugger")
