# Folders and files are the step's.
import _files
import _host


class _Environ(dict):
    """Unlike a dict's, these methods take keywords."""

    def get(self, key, default=None):
        return super().get(key, default)

    def pop(self, key, *default, **named):
        return super().pop(key, *default, *named.values())

    def setdefault(self, key, value):
        return super().setdefault(key, value)


environ = _Environ(HOME="/project")


class stat_result:
    st_mtime = st_ctime = st_atime = 0.0
    st_dev = 0

    def __init__(self, place):
        self.st_mode = 0o40755 if _host.is_folder(place) else 0o100644
        self.st_size = _host.size(place)
        self.st_ino = hash(place)


def stat(path, *, follow_symlinks=True):
    return stat_result(_files.existing(path))


lstat = stat


def access(path, mode):
    place = _files.locate(path)
    return _host.is_file(place) or _host.is_folder(place)


def _folder(path):
    place = _files.existing(path)
    if not _host.is_folder(place):
        raise _files.problem(NotADirectoryError, path)
    return place


def fspath(path):
    return path if isinstance(path, bytes) else _files.name_of(path)


def getcwd():
    return _host.working_folder()


def chdir(path):
    _host.change_folder(_folder(path))


def listdir(path="."):
    return _host.list_folder(_folder(path))


def mkdir(path, mode=0o777):
    if access(path, F_OK):
        raise _files.problem(FileExistsError, path)
    _host.make_folder(_files.in_a_folder(path))


def makedirs(name, mode=0o777, exist_ok=False):
    place = _files.locate(name)
    if _host.is_file(place) or (_host.is_folder(place) and not exist_ok):
        raise _files.problem(FileExistsError, name)
    _host.make_folder(place)


def remove(path):
    place = _files.existing(path)
    if _host.is_folder(place):
        raise _files.problem(IsADirectoryError, path)
    _host.remove(place)


unlink = remove


def rmdir(path):
    if listdir(path):
        raise _files.problem(OSError, path)
    _host.remove(_folder(path))


def rename(src, dst):
    old, new = _files.existing(src), _files.in_a_folder(dst)
    if new.startswith(old + "/"):
        raise OSError(22, "Invalid argument", fspath(src))
    _host.move(old, new)


replace = rename


def utime(path, *times, **options):
    _files.existing(path)


def chmod(path, mode, **options):
    _files.existing(path)


class DirEntry:
    def __init__(self, folder, name):
        self.name = name
        self.path = path.join(folder, name)

    def is_dir(self, *, follow_symlinks=True):
        return _host.is_folder(_files.locate(self.path))

    def is_file(self, *, follow_symlinks=True):
        return not self.is_dir()

    def is_symlink(self):
        return False

    is_junction = is_symlink

    def stat(self, *, follow_symlinks=True):
        return stat(self.path)

    def __fspath__(self):
        return self.path


class _Entries(list):
    def __enter__(self):
        return self

    def __exit__(self, *error):
        pass


def scandir(path="."):
    return _Entries([DirEntry(fspath(path), name) for name in listdir(path)])


def walk(top, topdown=True, onerror=None, followlinks=False):
    top = fspath(top)
    if not path.isdir(top):
        return
    entries = scandir(top)
    folders = [entry.name for entry in entries if entry.is_dir()]
    found = (top, folders, [entry.name for entry in entries if entry.is_file()])
    if topdown:
        yield found
    for name in folders:
        yield from walk(path.join(top, name), topdown)
    if not topdown:
        yield found


def strerror(code):
    return dict(_files.PROBLEMS.values()).get(code, f"Unknown error {code}")


class terminal_size(tuple):
    columns = property(lambda self: self[0])
    lines = property(lambda self: self[1])

    def __repr__(self):
        return f"os.terminal_size(columns={self[0]}, lines={self[1]})"


def get_terminal_size(fd=1):
    return terminal_size((80, 24))


def cpu_count():
    return 1


def system(command):
    """Games clear the terminal between turns. Here the earlier turns stay in view."""
    if command.strip() not in ("clear", "cls"):
        _host.cannot_run("processes")
    return 0
