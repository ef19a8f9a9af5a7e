# See _thread.py.
import _thread


def excepthook(args, /):
    _thread._report(args.exc_value, f"Exception in thread {args.thread.name}")


def _run(thread):
    thread._set_ident()
    _active[thread.ident] = thread
    try:
        thread.run()
    except BaseException as failure:
        excepthook(ExceptHookArgs([type(failure), failure, failure.__traceback__, thread]))
    finally:
        del _active[thread.ident]
        thread._os_thread_handle._is_done = True


def _start(self):
    if not self._initialized:
        raise RuntimeError("thread.__init__() not called")
    if self._started.is_set():
        raise RuntimeError("threads can only be started once")
    self._started.set()
    _thread.start_new_thread(_run, (self,))


__excepthook__ = excepthook
Thread.start = _start
