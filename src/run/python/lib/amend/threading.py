# There is one thread, so another does all its work as it is started.
def _start(self):
    self._started.set()
    self.run()


Thread.start = _start
Thread.join = lambda self, timeout=None: None
Thread.is_alive = lambda self: False
