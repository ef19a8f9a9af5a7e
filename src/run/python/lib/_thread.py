"""There is one thread, so another does all its work as it is started. CPython could do the same,
unless that thread waits for something, and then the program is stopped."""
import sys

import _host

TIMEOUT_MAX = 2**31
error = RuntimeError

_MAIN = 1
_running = _latest = _MAIN
# Each `_local`, with what it was made from.
_locals = []


def get_ident():
    return _running


def start_new_thread(function, args, kwargs={}):
    global _running, _latest
    outer = _running
    _running = _latest = ident = _latest + 1
    kept = {id(local): dict(vars(local)) for local, _, _ in _locals}

    def work():
        for local, values, options in _locals:
            vars(local).clear()
            local.__init__(*values, **options)
        try:
            function(*args, **kwargs)
        except BaseException as failure:
            _report(failure, f"Exception ignored in thread started by {function!r}")

    _host.run_thread(work)
    _running = outer
    for local, _, _ in _locals:
        vars(local).clear()
        vars(local).update(kept.get(id(local), {}))
    return ident


def _report(failure, heading):
    _host.halt_at_obstacle(failure)
    if not isinstance(failure, SystemExit):
        sys.stderr.write(f"{heading}:\n{_host.format_error(failure)}")


def exit():
    raise SystemExit


def stack_size(size=0):
    return 0


def interrupt_main():
    _host.cannot_run("threads")


def _wait(timeout):
    """Every other thread has ended, or cannot go on before this one has."""
    if timeout is None:
        _host.cannot_run("threads")
    if timeout > 0:
        _host.sleep(timeout)
    return False


class LockType:
    _count = 0

    def acquire(self, blocking=True, timeout=-1):
        if self._count:
            return bool(blocking) and _wait(None if timeout < 0 else timeout)
        self._count = 1
        return True

    def release(self):
        if not self._count:
            raise RuntimeError("release unlocked lock")
        self._count -= 1

    def locked(self):
        return self._count > 0

    def __enter__(self):
        return self.acquire()

    def __exit__(self, kind, failure, trace):
        self.release()


class RLock(LockType):
    _owner = None

    def acquire(self, blocking=True, timeout=-1):
        if self._count and self._owner != _running:
            return super().acquire(blocking, timeout)
        self._owner = _running
        self._count += 1
        return True

    def release(self):
        if not self._is_owned():
            raise RuntimeError("cannot release un-acquired lock")
        self._count -= 1

    def _is_owned(self):
        return self._count > 0 and self._owner == _running


class _local:
    def __new__(cls, *values, **options):
        local = super().__new__(cls)
        _locals.append((local, values, options))
        return local


class _ThreadHandle:
    _is_done = False

    def is_done(self):
        return self._is_done

    def join(self, timeout=None):
        if not self._is_done:
            _wait(timeout)


allocate_lock = LockType

# The rest is what `threading` asks for as it is imported.
start_joinable_thread = _shutdown = None


def _make_thread_handle(ident):
    return _ThreadHandle()


def _get_main_thread_ident():
    return _MAIN


def daemon_threads_allowed():
    return True


def _is_main_interpreter():
    return True
