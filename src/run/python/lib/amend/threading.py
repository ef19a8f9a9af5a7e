# There is one thread, so another does all its work as it is started. It cannot wait for its turn.
import time as _clock

import _host


def _start(self):
    self._started.set()
    sleep, _clock._host_sleep = _clock._host_sleep, lambda seconds: _host.cannot_run("threads")
    try:
        self.run()
    finally:
        _clock._host_sleep = sleep


def _wait(self, timeout=None):
    if timeout is None:
        _host.cannot_run("threads")
    _clock.sleep(max(timeout, 0))
    return False


Thread.start = _start
Thread.join = lambda self, timeout=None: None
Thread.is_alive = lambda self: False
Condition.wait = _wait
