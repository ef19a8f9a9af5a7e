# The library's own works through a file descriptor.
def _touch(self, mode=0o666, exist_ok=True):
    self.open("a" if exist_ok else "x").close()


Path.touch = _touch
